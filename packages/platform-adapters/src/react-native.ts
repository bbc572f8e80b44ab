import type { PlatformLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { optional, storeOfInstaller } from "./mobile-stores.js"
import { type ReactNativeHost, reactNativePlatform } from "./react-native-host.js"

/** What `reactNative` takes. */
export interface ReactNativeOptions extends ReactNativeHost {
  /** `import DeviceInfo from "react-native-device-info"` */
  readonly DeviceInfo: {
    getApplicationName(): string
    getBundleId(): string
    getVersion(): string
    getBuildNumber(): string
    getBrand(): string
    getModel(): string
    getFirstInstallTime(): Promise<number>
    getLastUpdateTime(): Promise<number>
    getInstallerPackageName(): Promise<string>
  }
}

/**
 * A React Native app with react-native-device-info.
 *
 * @example
 * reactNative({ DeviceInfo, AppState, Keyboard, Linking, Platform })
 */
export const reactNative = (options: ReactNativeOptions): PlatformLayer => {
  checkOption(options?.DeviceInfo, "DeviceInfo", 'be passed in from "react-native-device-info"')
  const { DeviceInfo } = options
  return reactNativePlatform("react-native", options, async (report) => {
    const build = DeviceInfo.getBuildNumber()
    return {
      app: {
        name: DeviceInfo.getApplicationName(),
        id: DeviceInfo.getBundleId(),
        versionName: DeviceInfo.getVersion(),
        versionCode: build === "unknown" ? undefined : build,
      },
      device: `${DeviceInfo.getBrand()} ${DeviceInfo.getModel()}`,
      installedAt: await optional(() => DeviceInfo.getFirstInstallTime(), report),
      updatedAt: await optional(() => DeviceInfo.getLastUpdateTime(), report),
      installSource: storeOfInstaller(
        (await optional(() => DeviceInfo.getInstallerPackageName(), report)) ?? undefined,
      ),
    }
  })
}
