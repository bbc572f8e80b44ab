import type { Collector, Facts } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { enforce, type StoreRisk } from "./store-policy.js"

interface ReviewUrlOptions extends StoreRisk {
  readonly url: string
  /** Shown in logs and errors. */
  readonly name?: string
  /** The default is everywhere. */
  readonly available?: (facts: Facts) => boolean
}

/** Opens any review page, such as one on Trustpilot, G2 or the app's own site. */
export const reviewUrl = (options: ReviewUrlOptions): Collector => {
  checkOption(/^https?:\/\/\S+$/i.test(options?.url), "url", "be an http or https address")
  const { url, name = "url", available } = options
  const store = /^\w+:\/\/(?:apps|itunes)\.(apple|microsoft)\.com\//.exec(url.toLowerCase())?.[1]
  return {
    name,
    available,
    collect: ({ open }) => open(url),
    fallback: () => url,
    check: store
      ? enforce(store as "apple" | "microsoft", "reviewUrl() with this store's link", options)
      : undefined,
  }
}
