// What the collectors of all app stores have in common.
import type { Collector } from "./collector.js"
import { checkOption } from "../base/checks.js"
import type { Facts, Os, Store } from "../base/facts.js"

/** How to reach an app's page in a store. */
interface StoreLinks {
  readonly store: Store
  /** The listed Android package, where it differs from the app's ID. */
  readonly packageName?: string
  runsOn(os: Os): boolean
  /** The link for the store's own app, and the page on the web if there is one. `id` is encoded already. */
  links(id: string, facts: Facts): readonly [deep: string, web: string | undefined]
}

/**
 * A collector that opens the store's app, or else its web page. It yields to the store that installed the app.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const storeCollector = ({ store, packageName, runsOn, links }: StoreLinks): Collector => {
  checkOption(
    packageName === undefined || /^\w+(\.\w+)+$/.test(packageName),
    "packageName",
    "be like com.example.notes",
  )
  const linksFor = (facts: Facts) => links(encodeURIComponent(packageName ?? facts.app.id), facts)
  return {
    name: store,
    available: ({ os, installSource, stores }) =>
      runsOn(os) && (installSource ? installSource === store : stores.length === 0 || stores.includes(store)),
    collect: async ({ facts, open }) => {
      // A browser cannot tell whether a deep link led anywhere, so it gets one only for a store known to be there.
      const isOnDevice = facts.stores.includes(store)
      const canTell = ["expo", "react-native", "capacitor"].includes(facts.platform)
      const [deep, web] = linksFor(facts)
      return ((isOnDevice || canTell || !web) && (await open(deep))) || (!!web && open(web))
    },
    fallback: (facts) => {
      const [deep, web] = linksFor(facts)
      return web ?? deep
    },
  }
}
