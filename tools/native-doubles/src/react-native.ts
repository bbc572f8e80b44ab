import type * as ExpoApplication from "expo-application"
import type * as ReactNative from "react-native"
import type DeviceInfo from "react-native-device-info"
import { canHandle, isDeclared, type Phone } from "./phone.js"

type AppStateListener = (state: ReactNative.AppStateStatus) => void

interface ReactNativeDouble {
  readonly Platform: Pick<typeof ReactNative.Platform, "OS" | "Version"> & { readonly constants: object }
  readonly Linking: Pick<typeof ReactNative.Linking, "openURL" | "canOpenURL">
  readonly AppState: Pick<typeof ReactNative.AppState, "currentState" | "addEventListener">
  readonly Dimensions: Pick<typeof ReactNative.Dimensions, "get">
  readonly opened: Array<string>
  readonly listeners: Set<AppStateListener>
}

export const reactNativeDouble = (phone: Phone): ReactNativeDouble => {
  const opened: Array<string> = []
  const listeners = new Set<AppStateListener>()
  const check = (url: string) => {
    if (typeof url !== "string" || url === "") throw Error("Invalid URL")
  }
  return {
    opened,
    listeners,
    Platform: {
      OS: phone.os,
      Version: phone.os === "android" ? 36 : "26.1",
      constants: phone.os === "android" ? { Release: "16", Manufacturer: "Google", Model: "Pixel 9" } : {},
    },
    Dimensions: { get: () => ({ width: 390, height: 844, scale: 3, fontScale: 1 }) },
    Linking: {
      openURL: (url) => {
        check(url)
        return canHandle(phone, url)
          ? Promise.resolve(void opened.push(url))
          : Promise.reject(Error(`Unable to open ${url}`))
      },
      canOpenURL: (url) => {
        check(url)
        if (phone.os === "ios" && !isDeclared(phone, url))
          return Promise.reject(Error("Add it to LSApplicationQueriesSchemes"))
        return Promise.resolve(isDeclared(phone, url) && canHandle(phone, url))
      },
    },
    AppState: {
      currentState: null,
      addEventListener: (_type, listener) => {
        listeners.add(listener as AppStateListener)
        return { remove: () => void listeners.delete(listener as AppStateListener) }
      },
    },
  }
}

export const errorUtilsDouble = (
  initial: Parameters<ReactNative.ErrorUtils["setGlobalHandler"]>[0],
): Pick<ReactNative.ErrorUtils, "getGlobalHandler" | "setGlobalHandler"> => {
  let slot = initial
  return { getGlobalHandler: () => slot, setGlobalHandler: (handler) => void (slot = handler) }
}

export const expoApplicationDouble = ({
  os,
  build = "42",
  installedAt = 0,
  updatedAt = 0,
}: Phone): Pick<
  typeof ExpoApplication,
  | "applicationName"
  | "applicationId"
  | "nativeApplicationVersion"
  | "nativeBuildVersion"
  | "getInstallationTimeAsync"
  | "getLastUpdateTimeAsync"
> => ({
  applicationName: os === "web" ? null : "Notes",
  applicationId: os === "web" ? null : "com.example.notes",
  nativeApplicationVersion: os === "web" ? null : "2.1.0",
  nativeBuildVersion: os === "web" ? null : build,
  getInstallationTimeAsync: async () => new Date(os === "web" ? 0 : installedAt),
  getLastUpdateTimeAsync: () =>
    os === "android" ? Promise.resolve(new Date(updatedAt)) : Promise.reject(Error("Not available")),
})

export const deviceInfoDouble = ({
  os,
  build = "42",
  installer = os === "ios" ? "AppStore" : "unknown",
  installedAt = -1,
  updatedAt = -1,
}: Phone): Pick<
  typeof DeviceInfo,
  | "getApplicationName"
  | "getBundleId"
  | "getVersion"
  | "getBuildNumber"
  | "getBrand"
  | "getModel"
  | "getFirstInstallTime"
  | "getLastUpdateTime"
  | "getInstallerPackageName"
> => ({
  getApplicationName: () => "Notes",
  getBundleId: () => "com.example.notes",
  getVersion: () => "2.1.0",
  getBuildNumber: () => build,
  getBrand: () => (os === "ios" ? "Apple" : "Google"),
  getModel: () => (os === "ios" ? "iPhone 17" : "Pixel 9"),
  getFirstInstallTime: async () => installedAt,
  getLastUpdateTime: async () => (os === "android" ? updatedAt : -1),
  getInstallerPackageName: async () => installer,
})
