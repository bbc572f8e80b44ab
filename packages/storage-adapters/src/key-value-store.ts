import { keyValueStorage, type Storage } from "@amplify/core"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { KeyValueStore } from "effect/persistence/KeyValueStore"

/**
 * Keeps history in Effect's `KeyValueStore`, whose `modify` is not atomic.
 *
 * @example
 * keyValueStore().pipe(Layer.provide(KeyValueStore.layerMemory))
 */
export const keyValueStore = (): Layer.Layer<Storage, unknown, KeyValueStore> =>
  Layer.unwrap(
    Effect.gen(function* () {
      const store = yield* KeyValueStore
      const run = Effect.runPromiseWith(yield* Effect.context())
      return keyValueStorage(
        {
          name: "keyValueStore",
          get: (key) => run(store.get(key)),
          set: (key, text) => run(store.set(key, text)),
          remove: (key) => run(store.remove(key)),
        },
        store,
      )
    }),
  )
