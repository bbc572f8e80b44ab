// Finds the flow and the available collectors before a prompt shows, so that nothing is awaited between a click and its link.
import * as Effect from "effect/Effect"
import { type Outlet, OUTLETS } from "../base/outlet.js"
import {
  boxSettingsOf,
  type CollectorChain,
  type Delivery,
  isCommentBox,
} from "../collecting/collector-chain.js"
import { routeFor, type Routes } from "../collecting/route.js"
import type { Candidate } from "../deciding/decisions.js"
import type { Flow, PromptState, Scale } from "../flow/flow.js"
import type { OpenHistory } from "../recording/stored-history.js"
import type { Guarded } from "../runtime/guard.js"
import type { Collector } from "../services/collector.js"

/** This device's flow, and those of its collectors that are available. */
export type ResolvedRoute = Candidate & { readonly scale: Scale } & Readonly<
    Record<Outlet, ReadonlyArray<Collector>>
  >

export interface RouteResolver {
  readonly forPrompt: Guarded<ResolvedRoute>
  /** The stores forbid a button that requests the native sheet, so `open()` never does. */
  readonly forOpen: Guarded<ResolvedRoute>
}

type Selection = (
  collectors: ReadonlyArray<Collector>,
  flow: Flow,
  outlet: Outlet,
) => ReadonlyArray<Collector>

const isNative = ({ kind }: Collector) => kind === "native"

const selectForPrompt: Selection = (collectors, flow, outlet) => {
  if (flow === "silent") return collectors.filter(isNative)
  // A survey never leads to a store.
  return flow === "survey" && outlet === "positive" ? [] : collectors
}

export const makeRouteResolver = (
  routes: Routes,
  openHistory: Guarded<OpenHistory>,
  chain: CollectorChain,
): RouteResolver => {
  const resolve = Effect.fnUntraced(function* (suitable: Selection) {
    const { stored, facts } = yield* openHistory
    const { flow = "opinion", scale = 5, ...route } = routeFor(routes, facts)
    const availableFor = (outlet: Outlet) =>
      chain.available(suitable(route[outlet] ?? [], flow, outlet), facts)
    const collectors = {
      positive: yield* availableFor("positive"),
      critical: yield* availableFor("critical"),
    }
    const outlets = OUTLETS.filter((outlet) => collectors[outlet].length > 0)
    return { stored, facts, flow, scale, outlets, ...collectors }
  })

  return {
    forPrompt: resolve(selectForPrompt),
    forOpen: resolve((collectors) => collectors.filter((collector) => !isNative(collector))),
  }
}

export const deliveryFor = (
  route: ResolvedRoute,
  outlet: Outlet,
  details?: Partial<PromptState>,
): Delivery => ({
  rating: details?.rating,
  comment: details?.comment,
  contact: details?.contact?.trim() || undefined,
  scale: details?.scale,
  step: details?.step,
  collectors: route[outlet],
  facts: route.facts,
  outlet,
})

/** The state in which a prompt starts. A survey goes on to its outlet only through a comment box. */
export const firstStateOf = ({ flow, outlets, scale, critical }: ResolvedRoute): PromptState => {
  if (flow !== "survey") return { step: flow === "open" ? "open" : "opinion", outlets }
  return {
    ...boxSettingsOf(critical),
    step: "survey",
    scale,
    outlets: critical.some(isCommentBox) ? outlets : [],
  }
}
