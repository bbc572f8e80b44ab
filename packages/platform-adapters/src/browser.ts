import { type App, customPlatform, type PlatformLayer } from "@amplify/core"
import { checkApp, type CrashFilter, watchCrashes } from "@amplify/core/adapter"
import { both, openWindow, pageFacts, watchVisibility } from "./page.js"

/** What `browser` takes. */
export interface BrowserOptions {
  /** In a Trusted Web Activity, `id` must be the Android package name. */
  readonly app: App
  /** Narrows what counts as a crash. `() => false` leaves crashes to `reportCrash()`. */
  readonly isCrash?: CrashFilter
}

const TWA_KEY = "amplify/twa"

const isOwnTwa = ({ id }: App): boolean => {
  // Any app's Custom Tab can set such a referrer, so it must be ours, up to the slash.
  const wasLaunched = !!globalThis.document?.referrer.startsWith(`android-app://${id}/`)
  try {
    // The referrer lasts for one navigation. Chrome's own tabs share localStorage, but not this.
    if (wasLaunched) sessionStorage.setItem(TWA_KEY, id)
    return !!globalThis.document && sessionStorage.getItem(TWA_KEY) === id
  } catch {
    return wasLaunched
  }
}

/**
 * A web page or PWA. On a server it does nothing.
 *
 * @example
 * browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } })
 */
export const browser = (options: BrowserOptions): PlatformLayer => {
  checkApp(options?.app)
  const { app, isCrash } = options
  return customPlatform({
    facts: () => ({ app, platform: "browser", ...pageFacts(), stores: isOwnTwa(app) ? ["play"] : [] }),
    open: openWindow,
    watch: (signals) => both(watchVisibility(signals), watchCrashes(signals.crash, isCrash)),
  })
}
