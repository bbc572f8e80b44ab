// Hands an answer to its collectors, and publishes what came of it.
import * as Effect from "effect/Effect"
import type { Outlet } from "../base/outlet.js"
import type { CollectorChain, Delivery } from "../collecting/collector-chain.js"
import type { Collection } from "../flow/flow.js"
import type { ShowingOutcome } from "../flow/result.js"
import type { PromptListener } from "./options.js"
import type { PromptEvents } from "./prompt-events.js"

export type Deliver = (delivery: Delivery, ownListener?: PromptListener) => Effect.Effect<Collection>

/** How a showing ends whose answer a collector takes. */
export const outcomeOf = (outlet: Outlet, comment?: string): ShowingOutcome =>
  outlet === "positive" && !comment ? "review" : "feedback"

export const makeDeliver = (chain: CollectorChain, events: PromptEvents): Deliver =>
  Effect.fnUntraced(function* (delivery, ownListener) {
    const { outcome, fallback, by } = yield* chain.collect(delivery)
    if (by?.kind === "native") events.publish(["NATIVE_REVIEW_REQUESTED"], ownListener)
    if (outcome === "failed") events.publish(["COLLECTION_FAILED"], ownListener)
    return { outcome, fallback }
  })
