// A storage on top of another, in plain functions. React Native's build of a package that imports
// Effect has its own copy of it; one that uses this instead needs none.
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { attemptAbortable } from "../runtime/attempt.js"
import {
  eraseKeys,
  type SharedMethods,
  Storage,
  type StorageLayer,
  type StorageService,
  type TextChange,
} from "./storage.js"
import { effectTime, type Time } from "../runtime/time.js"

/**
 * A storage whose calls a signal cancels.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface AbortableStorage extends SharedMethods {
  read(key: string, signal: AbortSignal): Promise<string | undefined>
  update(key: string, change: TextChange, signal: AbortSignal): Promise<void>
}

/** The methods that differ from those of the storage beneath. */
interface Overlay extends Partial<AbortableStorage> {
  /** `update` for a change that only adds to a history. */
  append?(key: string, change: TextChange, signal: AbortSignal): Promise<void>
  confirmOwner?(namespace: string, signal: AbortSignal): Promise<string | undefined>
  /** Gives the keys of the storage beneath that hold these keys of a namespace, and all else of that namespace. */
  keysBeneath?(keys: ReadonlyArray<string>, namespace: string): ReadonlyArray<string>
  /** Called when the instance is disposed. */
  close?(): void
}

const asPromises = (storage: StorageService, context: Context.Context<never>): AbortableStorage => {
  const run = Effect.runPromiseWith(context)
  // Work under a signal that has aborted already would still take its first step.
  const unlessAborted = <A>(work: () => Effect.Effect<A, unknown>, signal: AbortSignal) =>
    signal.aborted ? Promise.reject(Error("the call was cancelled")) : run(Effect.suspend(work), { signal })
  return {
    ...storage,
    read: (key, signal) => unlessAborted(() => storage.read(key), signal),
    update: (key, change, signal) => unlessAborted(() => storage.update(key, change), signal),
  }
}

const withOverlay = (
  storage: StorageService,
  { read, update, append, confirmOwner, keysBeneath, ...rest }: Overlay,
): StorageService => ({
  ...storage,
  // What replaces `update` may keep its data under other keys, which the journal would have to follow.
  ...(update && { journal: undefined }),
  ...rest,
  ...(read && { read: (key) => attemptAbortable((signal) => read(key, signal)) }),
  ...(confirmOwner && {
    confirmOwner: (namespace) => attemptAbortable((signal) => confirmOwner(namespace, signal)),
  }),
  // What replaces `update` must not be bypassed by the shortcuts of the storage beneath.
  ...(update && {
    update: (key, change) => attemptAbortable((signal) => update(key, change, signal)),
    append: append && ((key, change) => attemptAbortable((signal) => append(key, change, signal))),
    removeAll: undefined,
    eraseKeys: undefined,
  }),
  ...(keysBeneath && {
    eraseKeys: (keys, namespace) => eraseKeys(storage, keysBeneath(keys, namespace), namespace),
  }),
})

/**
 * Makes a storage from another, with some of its methods replaced. `make` is called once for each instance.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const storageOver = (
  beneath: StorageLayer,
  make: (beneath: AbortableStorage, time: Time) => Overlay,
): StorageLayer =>
  Layer.effect(
    Storage,
    Effect.gen(function* () {
      const storage = yield* Storage
      const context = yield* Effect.context()
      const overlay = make(asPromises(storage, context), effectTime(context))
      yield* Effect.addFinalizer(() => Effect.sync(() => overlay.close?.()))
      return withOverlay(storage, overlay)
    }),
  ).pipe(Layer.provide(beneath))
