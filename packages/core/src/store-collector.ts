// What the collectors of all app stores have in common.
import type { Collector } from "./collector.js"
import type { Facts, Os, Store } from "./facts.js"

/** How to reach an app's page in a store. */
export interface StoreLinks {
  readonly store: Store
  runsOn(os: Os): boolean
  /** Opens the store's own app. */
  deepLink(facts: Facts): string
  /** The page on the web, where there is one. */
  webLink(facts: Facts): string | undefined
}

/** A collector that opens the store's app, or else its web page. It yields to the store that installed the app. */
export const storeCollector = ({ store, runsOn, deepLink, webLink }: StoreLinks): Collector => ({
  name: store,
  available: ({ os, installSource, stores }) =>
    runsOn(os) && (installSource ? installSource === store : stores.length === 0 || stores.includes(store)),
  collect: async ({ facts, open }) => {
    // A browser cannot tell whether a deep link led anywhere, so it gets one only for a store known to be there.
    const isOnDevice = facts.stores.includes(store)
    const canTell = ["expo", "react-native", "capacitor"].includes(facts.platform)
    const web = webLink(facts)
    return ((isOnDevice || canTell || !web) && (await open(deepLink(facts)))) || (!!web && open(web))
  },
  fallback: (facts) => webLink(facts) ?? deepLink(facts),
})
