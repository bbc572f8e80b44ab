import { email } from "@amplify/collectors-email"
import { playStore } from "@amplify/collectors-play"
import { appStore, nativeReview } from "@amplify/collectors-stores"
import { createAmplify } from "@amplify/core"
import { reactNative } from "@amplify/platform-adapters/react-native"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import AsyncStorage from "@react-native-async-storage/async-storage"
import { AppState, Linking, Platform } from "react-native"
import DeviceInfo from "react-native-device-info"
import InAppReview from "react-native-in-app-review"
export const amplify = createAmplify({
  platform: reactNative({ DeviceInfo, AppState, Linking, Platform }),
  storage: asyncStorage(AsyncStorage),
  flow: "silent",
  positive: [nativeReview(InAppReview), playStore(), appStore({ id: 1234567890 })],
  critical: [email({ to: "help@example.com" })],
})
