import type { Collector, Store } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { reviewUrl } from "./review-url.js"

// Edge can hold an install from Chrome's store, so the extension's ID decides and not the browser.
const chromiumStore = (store: Store, id: string, url: string): Collector => {
  checkOption(/^[a-p]{32}$/.test(id), "id", "be the extension's ID in that store: 32 letters from a to p")
  return reviewUrl({ name: store, url, available: ({ app }) => app.id === id })
}

/** Opens the extension's reviews in the Chrome Web Store. It is available in the copy that has this `id`. */
export const chromeWebStore = (options: { readonly id: string }): Collector =>
  chromiumStore("chrome", options?.id, `https://chromewebstore.google.com/detail/${options?.id}/reviews`)

/** Opens the extension's page in Edge Add-ons. It is available in the copy that has this `id`. */
export const edgeAddons = (options: { readonly id: string }): Collector =>
  chromiumStore("edge", options?.id, `https://microsoftedge.microsoft.com/addons/detail/${options?.id}`)

/** Opens the extension's page in Firefox Add-ons, where the rating form is. It is available in Firefox. */
export const firefoxAddons = (options: { readonly slug: string }): Collector => {
  checkOption(/^[^\s/]+$/.test(options?.slug ?? ""), "slug", "be the last part of the add-on's address")
  return reviewUrl({
    name: "firefox",
    url: `https://addons.mozilla.org/firefox/addon/${encodeURIComponent(options.slug)}/`,
    available: ({ installSource }) => installSource === "firefox",
  })
}
