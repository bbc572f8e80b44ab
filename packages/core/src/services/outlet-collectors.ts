// An outlet's collectors as a service, so that a layer can provide them.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { checkOneOf } from "../base/checks.js"
import { type Outlet, OUTLETS } from "../base/outlet.js"
import { attempt } from "../runtime/attempt.js"
import { checkCollectors, type Collector } from "./collector.js"
import type { AnyCollectors, CollectorNeeds, EffectCollector } from "./effect-pieces.js"

/** The service that holds one outlet's collectors. */
export interface Collectors<Which extends Outlet> {
  readonly collectorsOf: Which
}

const keyFor = <Which extends Outlet>(outlet: Which) =>
  Context.Service<Collectors<Which>, ReadonlyArray<Collector>>(`@amplify/core/Collectors/${outlet}`)

/** What the collectors' layer was given need not reach the instance's, so each collector keeps hold of it. */
const withServices = (collector: EffectCollector<unknown>, context: Context.Context<never>): Collector => {
  const bound = Object.create(collector)
  for (const method of ["available", "collect", "start"] as const) {
    if (!collector[method]) continue
    bound[method] = (input: Parameters<NonNullable<Collector[typeof method]>>[0]) =>
      Effect.provideContext(
        attempt(() => Reflect.apply(collector[method]!, collector, [input])),
        context,
      )
  }
  return bound
}

interface CollectorLayers {
  /**
   * Provides an outlet's collectors, from a list or from an effect that makes one. They take the place of
   * the outlet's list in the configuration and in its overrides.
   */
  layer<Which extends Outlet, const List extends AnyCollectors, E = never, R = never>(
    outlet: Which,
    collectors: List | Effect.Effect<List, E, R>,
  ): Layer.Layer<Collectors<Which>, E, Exclude<R, Scope.Scope> | CollectorNeeds<List[number]>>
}

/**
 * Layers of collectors, for `Amplify.layer` and the testing kit.
 *
 * @example
 * Amplify.layer(config).pipe(Layer.provide(Collectors.layer("critical", [ticket])))
 */
export const Collectors: CollectorLayers = {
  layer: (outlet, collectors) => {
    checkOneOf(outlet, "the outlet", OUTLETS)
    const make = Effect.gen(function* () {
      const context = yield* Effect.context()
      const list = Effect.isEffect(collectors) ? yield* collectors : collectors
      checkCollectors(list, outlet)
      return list.map((collector) => withServices(collector, context))
    })
    return Layer.effect(keyFor(outlet), make)
  },
}

/** The lists that layers have provided. */
export const providedCollectors = (
  context: Context.Context<never>,
): Partial<Record<Outlet, ReadonlyArray<Collector>>> => {
  const [positive, critical] = OUTLETS.map((outlet) => Context.getOrUndefined(context, keyFor(outlet)))
  return { ...(positive && { positive }), ...(critical && { critical }) }
}
