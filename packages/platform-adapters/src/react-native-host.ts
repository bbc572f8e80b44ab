// What Expo and bare React Native share: everything but the facts about the app.
import {
  type App,
  customPlatform,
  type Facts,
  type LifecycleSignals,
  type Os,
  type PlatformLayer,
  type Store,
} from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { browser } from "./browser.js"
import { mobileStores } from "./mobile-stores.js"

/** The parts of `react-native` that Amplify uses, and the options that go with them. */
export interface ReactNativeHost {
  readonly Platform: { readonly OS: string; readonly Version?: string | number; readonly constants?: object }
  readonly Linking: { openURL(url: string): Promise<unknown>; canOpenURL(url: string): Promise<boolean> }
  readonly AppState: {
    readonly currentState?: string | null
    addEventListener(type: "change", listener: (state: string) => void): { remove(): void }
  }
  /** Adds the screen to the facts. */
  readonly Dimensions?: { get(name: "screen"): { width: number; height: number; scale: number } }
  /** Replaces what the native module says. On the web, where it says nothing, all of it is needed. */
  readonly app?: Partial<App>
  /** The store that this build is for. */
  readonly installSource?: Store
}

type AppReader = (
  report: (cause: unknown) => void,
) => Promise<Pick<Facts, "app" | "installedAt" | "updatedAt" | "installSource" | "device">>

type ErrorHandler = (error: unknown, isFatal?: boolean) => void

/** How long a fatal error may be held back for its write. */
const CRASH_WRITE_MS = 1000

const watchCrashes = ({ crash }: LifecycleSignals): (() => void) => {
  const { ErrorUtils } = globalThis as {
    ErrorUtils?: { getGlobalHandler(): ErrorHandler; setGlobalHandler(handler: ErrorHandler): void }
  }
  if (!ErrorUtils) return () => {}
  const previous = ErrorUtils.getGlobalHandler()
  let isWatching = true
  const handler: ErrorHandler = (error, isFatal) => {
    if (!isFatal || !isWatching) return previous(error, isFatal)
    // The previous handler ends the process, so the write goes first.
    void new Promise((resolve) => {
      const timer = setTimeout(resolve, CRASH_WRITE_MS)
      void crash().then(() => resolve(clearTimeout(timer)))
    }).then(() => previous(error, isFatal))
  }
  ErrorUtils.setGlobalHandler(handler)
  return () => {
    // There is one slot. A handler that was set after ours keeps it, and calls through us.
    isWatching = false
    if (ErrorUtils.getGlobalHandler() === handler) ErrorUtils.setGlobalHandler(previous)
  }
}

export const reactNativePlatform = (
  platform: string,
  host: ReactNativeHost,
  readApp: AppReader,
): PlatformLayer => {
  for (const name of ["Platform", "Linking", "AppState"] as const) {
    checkOption(host[name], name, 'be passed in from "react-native"')
  }
  const { Platform, Linking, AppState, Dimensions } = host
  if (Platform.OS === "web") return browser({ app: host.app as App })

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
      const installSource = host.installSource ?? known.installSource
      return {
        platform,
        os,
        osVersion: Release ?? `${Platform.Version}`,
        device: Model && `${Manufacturer} ${Model}`,
        screen:
          screen &&
          `${Math.round(screen.width * screen.scale)}x${Math.round(screen.height * screen.scale)} @${screen.scale}x`,
        ...known,
        app,
        ...(await mobileStores({ os, id: app.id, installSource }, (url) => Linking.canOpenURL(url), report)),
      }
    },
    // `canOpenURL` says no to links that would open, so the only test is to try.
    open: (url) =>
      Linking.openURL(url).then(
        () => true,
        () => false,
      ),
    watch: (signals) => {
      const stopCrashes = watchCrashes(signals)
      const subscription = AppState.addEventListener("change", (state) => {
        if (state === "active") signals.foreground()
        else if (state === "background") signals.background()
      })
      if (AppState.currentState !== "background") signals.foreground()
      return () => {
        subscription.remove()
        stopCrashes()
      }
    },
  })
}
