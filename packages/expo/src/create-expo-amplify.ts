import { type AmplifyClient, type App, createAmplify } from "@amplify/core"
import { expo } from "@amplify/platform-adapters/expo"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import * as Application from "expo-application"
import Constants from "expo-constants"
import * as StoreReview from "expo-store-review"
import { AppState, Dimensions, Keyboard, Linking, Platform } from "react-native"
import { configFor } from "./config.js"
import { defaultExport } from "./default-export.js"
import { deviceStorage } from "./device-storage.js"
import type { ExpoAmplifyOptions } from "./options.js"

/** On the web expo-application knows nothing, but the bundle has the app's config. */
const configuredApp = (): App => {
  const { name, slug, version } = defaultExport(Constants).expoConfig ?? {}
  return { name: name || "App", id: slug || "app", versionName: version || "1.0.0" }
}

/**
 * Creates an instance for an Expo app and counts a launch. By default a mounted prompt requests the
 * system's review sheet at a pause, and `open()` leads to the store or the mail. A wrong option throws here.
 *
 * @example
 * export const amplify = createExpoAmplify({ appStoreId: 1234567890, email: "help@example.com" })
 */
export const createExpoAmplify = (options: ExpoAmplifyOptions = {}): AmplifyClient => {
  const { installSource, web } = options
  const isWeb = Platform.OS === "web"
  const app = isWeb ? { ...configuredApp(), ...options.app, ...web?.app } : options.app
  return createAmplify({
    ...configFor(options, StoreReview),
    platform:
      options.platform ??
      expo({ Application, AppState, Dimensions, Keyboard, Linking, Platform, app, installSource }),
    storage: options.storage ?? (isWeb ? indexedDb() : deviceStorage()),
  })
}
