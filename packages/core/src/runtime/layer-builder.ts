// Builds the layers of an app that has no Effect runtime of its own.
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"

interface LayerBuilder {
  build<Service>(layer: Layer.Layer<Service, unknown>): Effect.Effect<Context.Context<Service>, unknown>
  /** Releases all that was built. */
  readonly release: Effect.Effect<void>
}

export const makeLayerBuilder = (): LayerBuilder => {
  const scope = Scope.makeUnsafe()
  return {
    build: (layer) => Layer.buildWithScope(layer, scope),
    release: Scope.close(scope, Exit.void),
  }
}
