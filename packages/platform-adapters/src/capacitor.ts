import { customPlatform, type LifecycleSignals, type PlatformLayer, type Store } from "@amplify/core"
import { checkOption, type CrashFilter, watchCrashes } from "@amplify/core/adapter"
import { type AppOptions, checkAppOption, webApp } from "./app-options.js"
import { browser } from "./browser.js"
import { mobileStores, optional } from "./mobile-stores.js"
import { both, pageFacts } from "./page.js"

/** What `capacitor` takes. */
export interface CapacitorOptions extends AppOptions {
  /** From `@capacitor/core`. */
  readonly Capacitor: { getPlatform(): string }
  /** From `@capacitor/app`. */
  readonly App: {
    getInfo(): Promise<{ name: string; id: string; version: string; build: string }>
    /** Without it, every launch counts as one that the user sees. */
    getState?(): Promise<{ isActive: boolean }>
    addListener(
      event: "appStateChange",
      listener: (state: { isActive: boolean }) => void,
    ): Promise<{ remove(): Promise<void> }>
  }
  /** From `@capacitor/app-launcher`. */
  readonly AppLauncher: {
    canOpenUrl(options: { url: string }): Promise<{ value: boolean }>
    openUrl(options: { url: string }): Promise<{ completed: boolean }>
  }
  /** From `@capacitor/device`. Without it, the user agent stands for the device. */
  readonly Device?: { getInfo(): Promise<{ manufacturer: string; model: string; osVersion: string }> }
  /** The store that this build is for. Capacitor cannot tell. */
  readonly installSource?: Store
  readonly isCrash?: CrashFilter
}

const watchAppState = (App: CapacitorOptions["App"], signals: LifecycleSignals) => {
  let isWatching = true
  let hasHeard = false
  const reportState = (isActive: boolean) => {
    hasHeard = true
    if (isWatching) signals[isActive ? "foreground" : "background"]()
  }
  // Nothing may start before the plugin has answered.
  signals[App.getState ? "background" : "foreground"]()
  // If the plugin is missing, `getInfo` reports that.
  const handle = App.addListener("appStateChange", ({ isActive }) => reportState(isActive)).catch(
    () => undefined,
  )
  if (App.getState) {
    void optional(
      () => App.getState?.(),
      () => {},
    ).then((state) => {
      // A change is newer than this answer. With no answer, the app must not stay in the background.
      if (!hasHeard) reportState(state?.isActive ?? true)
    })
  }
  return () => {
    isWatching = false
    handle.then((listener) => listener?.remove()).catch(() => undefined)
  }
}

/**
 * A Capacitor app.
 *
 * @example
 * capacitor({ App, AppLauncher, Capacitor })
 */
export const capacitor = (options: CapacitorOptions): PlatformLayer => {
  for (const name of ["Capacitor", "App", "AppLauncher"] as const) {
    checkOption(options?.[name], name, "be passed in: capacitor({ App, AppLauncher, Capacitor })")
  }
  const { App, AppLauncher, Device, installSource, isCrash } = options
  const os = options.Capacitor.getPlatform()
  if (os !== "android" && os !== "ios") return browser({ app: webApp(options), isCrash })
  checkAppOption(options)

  return customPlatform({
    facts: async (report) => {
      const { name, id, version, build } = await App.getInfo()
      const app = { name, id, versionName: version, versionCode: build, ...options.app }
      const device = await optional(() => Device?.getInfo(), report)
      const canOpen = async (url: string) => (await AppLauncher.canOpenUrl({ url })).value
      const known = {
        ...pageFacts(),
        ...(device && { device: `${device.manufacturer} ${device.model}`, osVersion: device.osVersion }),
      }
      return {
        ...known,
        ...(await mobileStores({ os, id: app.id, installSource, device: known.device }, canOpen, report)),
        app,
        os,
        platform: "capacitor",
      }
    },
    // A link that nothing handles resolves, with `completed` false.
    open: async (url) => (await AppLauncher.openUrl({ url })).completed,
    watch: (signals) => both(watchCrashes(signals.crash, isCrash), watchAppState(App, signals)),
  })
}
