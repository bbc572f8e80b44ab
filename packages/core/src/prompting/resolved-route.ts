// Finds the flow and the available collectors before a prompt shows, so that nothing is awaited between a click and its link.
import * as Effect from "effect/Effect"
import { type Outlet, OUTLETS } from "../base/outlet.js"
import type { CollectorChain, Delivery } from "../collecting/collector-chain.js"
import { routeFor, type Routes } from "../collecting/route.js"
import type { Candidate } from "../deciding/decisions.js"
import type { Flow, PromptState } from "../flow/flow.js"
import type { OpenHistory } from "../recording/stored-history.js"
import type { Guarded } from "../runtime/guard.js"
import type { Collector } from "../services/collector.js"

/** This device's flow, and those of its collectors that are available. */
export type ResolvedRoute = Candidate & Readonly<Record<Outlet, ReadonlyArray<Collector>>>

export interface RouteResolver {
  readonly forPrompt: Guarded<ResolvedRoute>
  /** The stores forbid a button that requests the native sheet, so `open()` never does. */
  readonly forOpen: Guarded<ResolvedRoute>
}

export const makeRouteResolver = (
  routes: Routes,
  openHistory: Guarded<OpenHistory>,
  chain: CollectorChain,
): RouteResolver => {
  const resolve = Effect.fnUntraced(function* (isSuitable: (collector: Collector, flow: Flow) => boolean) {
    const { stored, facts } = yield* openHistory
    const { flow = "opinion", ...route } = routeFor(routes, facts)
    const availableFor = (outlet: Outlet) =>
      chain.available(route[outlet]?.filter((collector) => isSuitable(collector, flow)) ?? [], facts)
    const collectors = {
      positive: yield* availableFor("positive"),
      critical: yield* availableFor("critical"),
    }
    const outlets = OUTLETS.filter((outlet) => collectors[outlet].length > 0)
    return { stored, facts, flow, outlets, ...collectors }
  })

  return {
    forPrompt: resolve(({ kind }, flow) => flow !== "silent" || kind === "native"),
    forOpen: resolve(({ kind }) => kind !== "native"),
  }
}

export const deliveryFor = (
  route: ResolvedRoute,
  outlet: Outlet,
  details?: Partial<PromptState>,
): Delivery => ({
  rating: details?.rating,
  comment: details?.comment,
  step: details?.step,
  collectors: route[outlet],
  facts: route.facts,
  outlet,
})
