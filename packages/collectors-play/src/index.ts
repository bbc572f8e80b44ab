import type { Collector, Facts } from "@amplify/core"
import { checkOption, storeCollector } from "@amplify/core/adapter"

/** What `playStore` takes. */
export interface PlayStoreOptions {
  /** The listed package, for a debug build whose own ID has a suffix. The default is the app's ID. */
  readonly packageName?: string
}

/**
 * Opens the app's listing in Google Play: the store app, else the web. It is not available on iOS,
 * nor in a copy that another store installed.
 */
export const playStore = ({ packageName }: PlayStoreOptions = {}): Collector => {
  checkOption(/^\w+(\.\w+)+$/.test(packageName ?? "a.b"), "packageName", "be like com.example.notes")
  const query = ({ app }: Facts) => `details?id=${encodeURIComponent(packageName ?? app.id)}`
  return storeCollector({
    store: "play",
    runsOn: (os) => os !== "ios",
    deepLink: (facts) => `market://${query(facts)}`,
    webLink: (facts) => `https://play.google.com/store/apps/${query(facts)}`,
  })
}
