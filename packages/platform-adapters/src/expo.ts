import type { PlatformLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { optional } from "./mobile-stores.js"
import { type ReactNativeHost, reactNativePlatform } from "./react-native-host.js"

/** What `expo` takes. */
export interface ExpoOptions extends ReactNativeHost {
  /** `import * as Application from "expo-application"` */
  readonly Application: {
    readonly applicationName: string | null
    readonly applicationId: string | null
    readonly nativeApplicationVersion: string | null
    readonly nativeBuildVersion: string | null
    getInstallationTimeAsync(): Promise<Date>
    getLastUpdateTimeAsync(): Promise<Date>
  }
}

/**
 * An Expo app. Expo cannot tell which Android store installed it: set `installSource` if you ship to several.
 *
 * @example
 * expo({ Application, AppState, Keyboard, Linking, Platform })
 */
export const expo = (options: ExpoOptions): PlatformLayer => {
  checkOption(options?.Application, "Application", 'be passed in from "expo-application"')
  const { Application, Platform } = options
  return reactNativePlatform("expo", options, async (report) => {
    const time = (ask: () => Promise<Date>) => optional(async () => (await ask()).getTime(), report)
    return {
      app: {
        name: Application.applicationName ?? "",
        id: Application.applicationId ?? "",
        versionName: Application.nativeApplicationVersion ?? "",
        versionCode: Application.nativeBuildVersion ?? undefined,
      },
      installedAt: await time(() => Application.getInstallationTimeAsync()),
      updatedAt:
        Platform.OS === "android" ? await time(() => Application.getLastUpdateTimeAsync()) : undefined,
    }
  })
}
