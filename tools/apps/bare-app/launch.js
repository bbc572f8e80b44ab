import { email } from "@amplify/collectors-email"
import { playStore } from "@amplify/collectors-play"
import { createAmplify } from "@amplify/core"
import { reactNative } from "@amplify/platform-adapters/react-native"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import { phone, store } from "./on-hermes"

export const amplify = createAmplify({
  platform: reactNative(phone),
  storage: asyncStorage(store),
  positive: [playStore()],
  critical: [email({ to: "help@example.com" })],
})
