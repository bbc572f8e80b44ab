// The pairings of flow and collector that stores forbid. `docs/store-policy.md` gives the sources.
import type { Flow } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"

/** The way past a store rule. */
export interface StoreRisk {
  /** Allows a pairing with a flow that the store forbids. The app may be rejected for it. */
  readonly acceptStoreRisk?: boolean
}

const RULES = {
  apple: "Apple rejects apps that offer a review only to happy users (App Review Guidelines 5.6.1)",
  microsoft: "Microsoft requires that a rating lead to the Store whatever the user's opinion",
  sheet: "Google and Apple forbid a question or a button before the native review sheet",
}

export const enforce =
  (rule: keyof typeof RULES, collector: string, { acceptStoreRisk }: StoreRisk) =>
  (flow: Flow): void => {
    // A survey never leads to a store, so beside it a link serves only `open()`.
    const allowed: ReadonlyArray<Flow> = rule === "sheet" ? ["silent"] : ["open", "silent", "survey"]
    checkOption(
      acceptStoreRisk === true || allowed.includes(flow),
      collector,
      `not be used in the ${flow} flow. ${RULES[rule]}. Set flow to "${allowed.join('" or "')}", ` +
        "if need be in an override for that platform, or pass acceptStoreRisk: true",
    )
  }
