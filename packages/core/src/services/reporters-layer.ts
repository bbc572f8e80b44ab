// The reporters as a service, so that a layer can provide them.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { attempt } from "../runtime/attempt.js"
import type { ReporterNeeds } from "./effect-pieces.js"
import { checkReporters, type Reporter } from "./reporter.js"

/** The service that holds the reporters. */
export interface Reporters {
  readonly reporters: true
}

const key = () => Context.Service<Reporters, ReadonlyArray<Reporter>>("@amplify/core/Reporters")

/** What the reporters' layer was given need not reach the instance's, so each function keeps hold of it. */
const withServices = (reporter: Reporter, context: Context.Context<never>): Reporter =>
  typeof reporter === "function"
    ? (result) => attempt(() => reporter(result)).pipe(Effect.provideContext(context))
    : reporter

interface ReporterLayers {
  /** Provides the reporters, from a list or from an effect that makes one. They take the place of the configuration's. */
  layer<const List extends ReadonlyArray<Reporter>, E = never, R = never>(
    reporters: List | Effect.Effect<List, E, R>,
  ): Layer.Layer<Reporters, E, Exclude<R, Scope.Scope> | ReporterNeeds<List[number]>>
}

/**
 * A layer of reporters, for `Amplify.layer` and the testing kit. A reporter may give an effect that needs services.
 *
 * @example
 * Amplify.layer(config).pipe(Layer.provide(Reporters.layer([(result) => Effect.logInfo(result)])))
 */
export const Reporters: ReporterLayers = {
  layer: (reporters) =>
    Layer.effect(
      key(),
      Effect.gen(function* () {
        const context = yield* Effect.context()
        const list = Effect.isEffect(reporters) ? yield* reporters : reporters
        checkReporters(list)
        return list.map((reporter) => withServices(reporter, context))
      }),
    ),
}

/** The list that a layer has provided, if one has. */
export const providedReporters = (context: Context.Context<never>): ReadonlyArray<Reporter> | undefined =>
  Context.getOrUndefined(context, key())
