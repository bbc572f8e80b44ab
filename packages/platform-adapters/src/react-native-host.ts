// What Expo and bare React Native share: everything but the facts about the app.
import {
  customPlatform,
  type Facts,
  type LifecycleSignals,
  type Os,
  type PlatformLayer,
  type Store,
} from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { type AppOptions, checkAppOption, webApp } from "./app-options.js"
import { browser } from "./browser.js"
import { EXPO_GO_NOTICE, namesExpoGo } from "./expo-go.js"
import { mobileStores } from "./mobile-stores.js"
import { watchCrashes } from "./react-native-crashes.js"

type KeyboardEvent = "keyboardWillShow" | "keyboardDidShow" | "keyboardDidHide"

/** The parts of `react-native` that Amplify uses, and the options that go with them. */
export interface ReactNativeHost extends AppOptions {
  readonly Platform: { readonly OS: string; readonly Version?: string | number; readonly constants?: object }
  readonly Linking: { openURL(url: string): Promise<unknown>; canOpenURL(url: string): Promise<boolean> }
  readonly AppState: {
    readonly currentState?: string | null
    addEventListener(type: "change", listener: (state: string) => void): { remove(): void }
  }
  /** With it, a mounted prompt requests no review sheet while the user types. */
  readonly Keyboard?: {
    isVisible?(): boolean
    addListener(type: KeyboardEvent, listener: () => void): { remove(): void }
  }
  /** Adds the screen to the facts. */
  readonly Dimensions?: { get(name: "screen"): { width: number; height: number; scale: number } }
  /** The store that this build is for. */
  readonly installSource?: Store
}

type AppReader = (
  report: (cause: unknown) => void,
) => Promise<Pick<Facts, "app" | "installedAt" | "updatedAt" | "installSource" | "device">>

/** How long a launch in the state `unknown` waits for React Native to correct it. */
const CORRECTION_MS = 1000

const watchAppState = (AppState: ReactNativeHost["AppState"], signals: LifecycleSignals) => {
  let timer: ReturnType<typeof setTimeout> | undefined
  const reportState = (state: unknown) => {
    clearTimeout(timer)
    // iOS is inactive behind a call, a system dialog or the app switcher, and early in a normal launch.
    if (state === "background" || state === "inactive") signals.background()
    // This includes what never changes: an app extension's state, and that of Jest's mock.
    else signals.foreground()
  }
  const subscription = AppState.addEventListener("change", reportState)
  if (AppState.currentState === "unknown") {
    signals.background()
    timer = setTimeout(() => reportState("active"), CORRECTION_MS)
  } else reportState(AppState.currentState)
  return () => {
    clearTimeout(timer)
    subscription.remove()
  }
}

const watchKeyboard = (Keyboard: ReactNativeHost["Keyboard"], signals: LifecycleSignals) => {
  if (Keyboard?.isVisible?.()) signals.typing?.(true)
  const subscriptions = [
    // Only iOS gives notice.
    Keyboard?.addListener("keyboardWillShow", () => signals.typing?.(true)),
    Keyboard?.addListener("keyboardDidShow", () => signals.typing?.(true)),
    Keyboard?.addListener("keyboardDidHide", () => signals.typing?.(false)),
  ]
  return () => subscriptions.forEach((subscription) => subscription?.remove())
}

export const reactNativePlatform = (
  platform: string,
  host: ReactNativeHost,
  readApp: AppReader,
): PlatformLayer => {
  for (const name of ["Platform", "Linking", "AppState"] as const) {
    checkOption(host[name], name, 'be passed in from "react-native"')
  }
  const { Platform, Linking, AppState, Dimensions, Keyboard } = host
  if (Platform.OS === "web") return browser({ app: webApp(host) })
  checkAppOption(host)

  return customPlatform({
    facts: async (report) => {
      const os = (
        ["android", "ios", "macos", "windows"].includes(Platform.OS) ? Platform.OS : "unknown"
      ) as Os
      const { Release, Manufacturer, Model } = (Platform.constants ?? {}) as Record<
        string,
        string | undefined
      >
      const screen = Dimensions?.get("screen")
      const known = await readApp(report)
      const app = { ...known.app, ...host.app }
      if (namesExpoGo(app.id)) report(EXPO_GO_NOTICE)
      const device = known.device ?? (Model && `${Manufacturer} ${Model}`)
      const installSource = host.installSource ?? known.installSource
      return {
        platform,
        os,
        osVersion: Release ?? `${Platform.Version}`,
        device,
        screen:
          screen &&
          `${Math.round(screen.width * screen.scale)}x${Math.round(screen.height * screen.scale)} @${screen.scale}x`,
        ...known,
        app,
        ...(await mobileStores(
          { os, id: app.id, installSource, device },
          (url) => Linking.canOpenURL(url),
          report,
        )),
      }
    },
    // `canOpenURL` says no to links that would open, so the only test is to try.
    open: async (url) => {
      if (namesExpoGo(url)) return false
      try {
        await Linking.openURL(url)
        return true
      } catch {
        return false
      }
    },
    watch: (signals) => {
      const stopCrashes = watchCrashes(signals)
      const stopAppState = watchAppState(AppState, signals)
      const stopKeyboard = watchKeyboard(Keyboard, signals)
      return () => {
        stopKeyboard()
        stopAppState()
        stopCrashes()
      }
    },
  })
}
