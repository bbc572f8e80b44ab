// The storage service: text under keys, changed atomically.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"

/** Turns the stored text into the text to store. `undefined` is no text. It may be called more than once. */
export type TextChange = (text: string | undefined) => string | undefined

/** Synchronous entries beside a backend whose writes the end of a page can cut off. */
export interface Journal {
  /** `undefined` removes the entry. */
  readonly set: (key: string, text: string | undefined) => void
  /** The entries whose keys begin so. */
  readonly entries: (prefix: string) => ReadonlyArray<readonly [key: string, text: string]>
}

export interface SharedMethods {
  /** Named in error messages. */
  readonly name: string
  /** For a storage that holds one signed-in user's data, and shares it with their other devices: the app's name for them. */
  readonly user?: string
  /** `update` for a process that is about to die. */
  updateSync?(key: string, change: TextChange): void
  /** Holds each change until its write is confirmed. Another instance stores what a closed page left there. */
  readonly journal?: Journal
  /** Calls back when another tab or process changes the key. It returns a function that stops it. */
  watch?(key: string, onChange: () => void): () => void
}

/** What the `Storage` service does. A call is interrupted at its time-out, and at dispose. */
export interface StorageService extends SharedMethods {
  read(key: string): Effect.Effect<string | undefined, unknown>
  /** Applies the change to what is stored now, with no other write in between. */
  update(key: string, change: TextChange): Effect.Effect<void, unknown>
  /** `update` for a change that only adds to a history, which a backend may apply to a part of it. */
  append?(key: string, change: TextChange): Effect.Effect<void, unknown>
  /** For a storage that belongs to an account: fails unless that is signed in, and gives its opaque name. */
  confirmOwner?(namespace: string): Effect.Effect<string | undefined, unknown>
  /** For a storage that keeps a namespace on the device under other keys, or under more: removes those. */
  eraseKeys?(keys: ReadonlyArray<string>, namespace: string): Effect.Effect<void, unknown>
  /** Removes every key with this prefix in one step. */
  removeAll?(prefix: string): Effect.Effect<void, unknown>
}

/** Removes a namespace's keys from the device. */
export const eraseKeys = (
  storage: StorageService,
  keys: ReadonlyArray<string>,
  namespace: string,
): Effect.Effect<void, unknown> =>
  storage.eraseKeys?.(keys, namespace) ??
  Effect.gen(function* () {
    for (const key of keys) yield* storage.update(key, () => undefined)
  })

/** Where history lives. */
export class Storage extends Context.Service<Storage, StorageService>()("@amplify/core/Storage") {}

/** What the `storage` option takes. */
export type StorageLayer = Layer.Layer<Storage, unknown>
