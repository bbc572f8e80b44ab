import { email } from "@amplify/collectors-email"
import { playStore } from "@amplify/collectors-play"
import { appStore, nativeReview } from "@amplify/collectors-stores"
import { type AmplifyClient, createAmplify, Presets, Rules } from "@amplify/core"
import { expo } from "@amplify/platform-adapters/expo"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import AsyncStorage from "@react-native-async-storage/async-storage"
import * as Application from "expo-application"
import * as StoreReview from "expo-store-review"
import { AppState, Linking, Platform } from "react-native"

export const amplify: AmplifyClient = createAmplify({
  platform: expo({ Application, AppState, Linking, Platform }),
  storage: asyncStorage(AsyncStorage),
  namespace: __DEV__ ? "debug" : "default",
  rules: [...Presets.standard, Rules.minCount("goal_reached", 3)],
  flow: "open",
  positive: [playStore()],
  critical: [email({ to: "help@example.com" })],
  // Apple allows only its own sheet. The link is for "Rate Sips", which may not use the sheet.
  overrides: [
    {
      when: { os: "ios" },
      flow: "silent",
      positive: [nativeReview(StoreReview), appStore({ id: 1234567890 })],
    },
  ],
  onError: console.warn,
})
