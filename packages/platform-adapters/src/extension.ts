import {
  type App,
  customPlatform,
  type LifecycleSignals,
  type PlatformLayer,
  type Store,
} from "@amplify/core"
import { checkOption, type CrashFilter, watchCrashes } from "@amplify/core/adapter"
import { both, openFirefoxMail, openWindow, pageFacts, watchVisibility } from "./page.js"

/** What `extension` takes. */
export interface ExtensionOptions {
  /** The global `chrome`, or `browser` in Firefox and Safari. */
  readonly chrome: {
    readonly runtime: {
      readonly id: string
      getManifest(): {
        readonly name: string
        readonly version: string
        readonly version_name?: string
        readonly update_url?: string
      }
      getURL(path: string): string
    }
    readonly tabs?: { create(properties: { url: string }): Promise<unknown> }
    readonly extension?: { getBackgroundPage?(): unknown }
  }
  /** Replaces what the manifest says. */
  readonly app?: Partial<App>
  readonly isCrash?: CrashFilter
}

// Edge can hold an install from Chrome's store, so the browser says nothing. Each store adds its own update URL.
const sourceOf = (ownUrl: string, updateUrl = ""): Store | undefined => {
  if (ownUrl.startsWith("moz-extension:")) return "firefox"
  if (updateUrl.startsWith("https://clients2.google.com/")) return "chrome"
  return /^https:\/\/(edge\.microsoft|extensionwebstorebase\.edgesv)\./.test(updateUrl) ? "edge" : undefined
}

/** A storage that hangs must not keep the link from opening. */
const LONGEST_WAIT_MS = 2000

const whenStored = (instances: ReadonlySet<LifecycleSignals>) =>
  new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_MS)
    void Promise.all([...instances].map((signals) => signals.flush?.())).then(() => {
      clearTimeout(timer)
      resolve()
    })
  })

/** A Manifest V3 extension: its worker, its pages and its content scripts. Only its pages start sessions. */
export const extension = (options: ExtensionOptions): PlatformLayer => {
  checkOption(options?.chrome?.runtime?.getManifest, "chrome", "be the extension API: extension({ chrome })")
  const { runtime, tabs } = options.chrome
  const instances = new Set<LifecycleSignals>()
  return customPlatform({
    facts: () => {
      const { name, version, version_name, update_url } = runtime.getManifest()
      const installSource = sourceOf(runtime.getURL(""), update_url)
      return {
        app: {
          name,
          id: runtime.id,
          versionName: version_name ?? version,
          versionCode: version,
          ...options.app,
        },
        platform: "extension",
        ...pageFacts(),
        installSource,
        stores: installSource ? [installSource] : [],
      }
    },
    open: async (url) => {
      if (!tabs) return openWindow(url)
      // A new tab closes the popup, and with it a write that is under way. It needs no gesture, so it can wait.
      await whenStored(instances)
      if (!openFirefoxMail(url)) await tabs.create({ url })
      return true
    },
    watch: (signals) => {
      // In a content script, the errors are those of somebody else's page, and a visit to it is no session.
      if (!globalThis.location?.href.startsWith(runtime.getURL("")))
        return watchVisibility({ ...signals, foreground: () => signals.inView?.() })

      instances.add(signals)
      const stop = both(watchCrashes(signals.crash, options.isCrash, true), () => instances.delete(signals))
      // Firefox runs a background page in place of a worker, and that page calls itself visible.
      if (options.chrome.extension?.getBackgroundPage?.() !== globalThis)
        return both(watchVisibility(signals), stop)
      signals.background()
      return stop
    },
  })
}
