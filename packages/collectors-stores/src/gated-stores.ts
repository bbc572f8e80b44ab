// The stores that forbid offering a review only to happy users.
import type { Collector } from "@amplify/core"
import { checkOption, storeCollector } from "@amplify/core/adapter"
import { enforce, type StoreRisk } from "./store-policy.js"

/** Opens the review form in Apple's App Store, on iOS or a Mac. `id` is the number in the app's store link. */
export const appStore = (options: { readonly id: string | number } & StoreRisk): Collector => {
  checkOption(
    /^(id)?\d+$/.test(`${options?.id}`),
    "id",
    "be the number in the App Store link, such as 1234567890",
  )
  const page = `://apps.apple.com/app/id${`${options.id}`.replace("id", "")}?action=write-review`
  return {
    ...storeCollector({
      store: "apple",
      runsOn: (os) => os === "ios" || os === "macos",
      links: (_, { os }) => [(os === "ios" ? "itms-apps" : "macappstore") + page, `https${page}`],
    }),
    check: enforce("apple", "appStore()", options),
  }
}

/** Opens the review form in the Microsoft Store, else the app's page on the web. */
export const microsoftStore = (options: { readonly id: string } & StoreRisk): Collector => {
  checkOption(/^[A-Z\d]+$/i.test(options?.id ?? ""), "id", "be the product ID, such as 9WZDNCRFHVJL")
  return {
    ...storeCollector({
      store: "microsoft",
      runsOn: (os) => os === "windows",
      links: () => [
        `ms-windows-store://review/?ProductId=${options.id}`,
        `https://apps.microsoft.com/detail/${options.id}`,
      ],
    }),
    check: enforce("microsoft", "microsoftStore()", options),
  }
}
