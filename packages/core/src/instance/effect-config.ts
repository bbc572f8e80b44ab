// The configuration of an Effect app, whose collectors and rules may need services.
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Outlet } from "../base/outlet.js"
import type {
  AnyCollectors,
  AnyRules,
  CollectorNeeds,
  ReporterNeeds,
  ResultNeeds,
  RuleNeeds,
} from "../services/effect-pieces.js"
import { providedCollectors } from "../services/outlet-collectors.js"
import { providedReporters } from "../services/reporters-layer.js"
import type { AmplifyConfig } from "./config.js"

type WithEffectCollectors<Route> = Omit<Route, Outlet> & Partial<Readonly<Record<Outlet, AnyCollectors>>>

/** `AmplifyConfig`, with effects allowed. Use it with `satisfies`, which keeps the needs in the type. */
export interface EffectConfig extends WithEffectCollectors<Omit<AmplifyConfig, "rules" | "overrides">> {
  /** An effect, like a function, is run for each decision. */
  readonly rules?:
    AnyRules | Effect.Effect<AnyRules, unknown, unknown> | (() => AnyRules | PromiseLike<AnyRules>)
  readonly overrides?: ReadonlyArray<WithEffectCollectors<NonNullable<AmplifyConfig["overrides"]>[number]>>
}

/** A type that is inferred accepts any extra name, and so would a misspelt option. */
export type NoOtherOptions<Config> = Record<
  Exclude<keyof Config, keyof EffectConfig | "platform" | "storage">,
  never
>

/** What an option holds, or `never` if it is not there. */
type Option<Config, Name> = Config extends unknown ? NonNullable<Config[Name & keyof Config]> : never
type Item<List> = List extends ReadonlyArray<infer Each> ? Each : never

type SourceNeeds<Source> =
  Source extends Effect.Effect<infer List, unknown, unknown>
    ? ResultNeeds<Source> | RuleNeeds<Item<List>>
    : RuleNeeds<Item<Source extends () => infer List ? Awaited<List> : Source>>

/**
 * The services that a configuration needs, leaving out the collectors of the outlets that are `Replaced`.
 *
 * For Amplify's own packages; apps do not need it.
 */
export type ConfigNeeds<Config, Replaced extends Outlet = never> =
  | SourceNeeds<Option<Config, "rules">>
  | ReporterNeeds<Item<Option<Config, "reporters">>>
  | CollectorNeeds<Item<Option<Config | Item<Option<Config, "overrides">>, Exclude<Outlet, Replaced>>>>

/** An instance runs any effect that a function gives, so only rules that are an effect need wrapping. */
export const asPlainConfig = (config: EffectConfig): AmplifyConfig => {
  const { rules } = config
  return (Effect.isEffect(rules) ? { ...config, rules: () => rules } : config) as AmplifyConfig
}

/**
 * The configuration as an instance runs it, with the collectors and reporters that layers provide in place of its own.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const configIn = (context: Context.Context<never>, config: EffectConfig): AmplifyConfig => {
  const plain = asPlainConfig(config)
  const provided = providedCollectors(context)
  return {
    ...plain,
    ...provided,
    reporters: providedReporters(context) ?? plain.reporters,
    overrides: plain.overrides?.map((override) => ({ ...override, ...provided })),
  }
}
