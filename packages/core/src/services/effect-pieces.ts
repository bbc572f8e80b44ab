// Collectors and rules as effects that need the app's own services. Only their types differ from the
// plain ones: an instance runs whatever effect it is handed, with the services of its layer.
import type * as Effect from "effect/Effect"
import type { Facts } from "../base/facts.js"
import { Rules } from "../rules/builders.js"
import type { Rule, RuleContext } from "../rules/rule.js"
import type { Collector, CollectorHost, CollectorRequest } from "./collector.js"

type Result<A, R> = A | PromiseLike<A> | Effect.Effect<A, unknown, R>

/**
 * A collector whose methods may give effects that need the services `R`. They are interrupted at
 * the time-out, and `start` at dispose.
 *
 * @example
 * const ticket: EffectCollector<Helpdesk> = {
 *   name: "ticket",
 *   kind: "comment",
 *   collect: ({ comment }) => Effect.flatMap(Helpdesk, (desk) => desk.file(comment)),
 * }
 */
export interface EffectCollector<R = never> extends Omit<Collector, "available" | "collect" | "start"> {
  available?(facts: Facts): Result<boolean, R>
  collect(request: CollectorRequest): Result<boolean, R>
  start?(host: CollectorHost): Result<void, R>
}

/** A rule that needs the services `R`. `EffectRules` builds them. */
export type EffectRule<R = never> =
  | {
      readonly rule: "custom"
      readonly name: string
      test(context: RuleContext): Effect.Effect<boolean, unknown, R>
    }
  | { readonly rule: "all" | "any" | "not"; readonly rules: ReadonlyArray<Rule | EffectRule<R>> }

export type AnyRules = ReadonlyArray<Rule | EffectRule<unknown>>
export type AnyCollectors = ReadonlyArray<EffectCollector<unknown>>

export type ResultNeeds<Given> = Given extends Effect.Effect<unknown, unknown, infer R> ? R : never

type MethodNeeds<Method> = Method extends (input: never) => infer Given ? ResultNeeds<Given> : never

/** The services that a union of collectors needs. */
export type CollectorNeeds<Each> = Each extends unknown
  ? MethodNeeds<Each[keyof Each & ("available" | "collect" | "start")]>
  : never

/** The services that a union of reporters needs. */
export type ReporterNeeds<Each> = MethodNeeds<Each>

/** The services that a union of rules needs. Every nested rule has a custom one in its type to speak for it. */
export type RuleNeeds<Each> = Each extends { readonly test: infer Test } ? MethodNeeds<Test> : never

interface EffectRuleBuilders {
  /** A rule of the app's own. If it fails or takes too long, there is no prompt. */
  custom<R>(name: string, test: (context: RuleContext) => Effect.Effect<boolean, unknown, R>): EffectRule<R>
  all<Inner extends AnyRules>(...rules: Inner): EffectRule<RuleNeeds<Inner[number]>>
  any<Inner extends AnyRules>(...rules: Inner): EffectRule<RuleNeeds<Inner[number]>>
  not<R>(rule: EffectRule<R>): EffectRule<R>
}

/**
 * Builds rules that need services, for `Amplify.layer`. They mix freely with those of `Rules`.
 *
 * @example
 * const isPaying = EffectRules.custom("paying", () => Effect.flatMap(Billing, (billing) => billing.isPaying))
 */
export const EffectRules = Rules as unknown as EffectRuleBuilders
