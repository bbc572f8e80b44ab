import type { InAppReviewPlugin } from "@capacitor-community/in-app-review"
import type * as StoreReview from "expo-store-review"
import type InAppReview from "react-native-in-app-review"
import { plugin } from "./plugin.js"

/** How the system treats a request for its sheet. On Android, one stays `open` while the user looks at it. */
interface Sheet {
  readonly os: "android" | "ios"
  readonly outcome?: "closed" | "open" | "failed" | "unlinked" | "unavailable"
  readonly onRequest?: () => void
}

const request = ({ outcome, onRequest }: Sheet): Promise<void> => {
  onRequest?.()
  if (outcome === "failed") return Promise.reject(Error("The review flow failed"))
  return outcome === "open" ? new Promise(() => {}) : Promise.resolve()
}

export const expoStoreReviewDouble = (
  sheet: Sheet,
): Pick<typeof StoreReview, "isAvailableAsync" | "hasAction" | "requestReview"> => ({
  isAvailableAsync: async () => sheet.outcome !== "unavailable",
  hasAction: async () => true,
  requestReview: () => request(sheet),
})

export const inAppReviewDouble = (
  sheet: Sheet,
): Pick<typeof InAppReview, "isAvailable" | "RequestInAppReview"> => ({
  isAvailable: () => true,
  RequestInAppReview: () => {
    if (sheet.outcome === "unlinked") throw Error("InAppReview native module not available")
    // On iOS it gives text, whatever its type says.
    return request(sheet).then(() => (sheet.os === "ios" ? ("true" as unknown as boolean) : true))
  },
})

export const capacitorReviewDouble = (sheet: Sheet): InAppReviewPlugin =>
  plugin({ requestReview: () => request(sheet) })
