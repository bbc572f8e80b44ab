// The storage service from plain functions.
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { AmplifyError } from "../base/error.js"
import { attempt } from "../runtime/attempt.js"
import {
  type SharedMethods,
  Storage,
  type StorageLayer,
  type StorageService,
  type TextChange,
} from "./storage.js"

/** A storage backend in plain functions. */
export interface StorageBackend extends SharedMethods {
  read(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  /** Applies the change to what is stored now, with no other write in between. */
  update(key: string, change: TextChange): void | PromiseLike<void>
  /** Called when the instance is disposed. */
  close?(): void
}

// A layer that failed would keep an Effect app from starting. So a failure to open fails the next
// call, where it is reported, and the call after that opens again.
const serviceOn = (open: () => StorageBackend): StorageService & { close(): void } => {
  let opened: StorageBackend | undefined
  let failure: AmplifyError | undefined

  const tryToOpen = () => {
    try {
      opened ??= open()
    } catch (cause) {
      failure = new AmplifyError("storage", "Opening storage failed", cause)
    }
  }
  const backend = () => {
    if (!failure) tryToOpen()
    if (opened) return opened
    const error = failure
    failure = undefined
    throw error
  }
  tryToOpen()

  return {
    get name() {
      return opened?.name ?? "custom"
    },
    get user() {
      return opened?.user
    },
    get journal() {
      return opened?.journal
    },
    // Many backends say "nothing" with null, which must not pass for a damaged history.
    read: (key) =>
      Effect.map(
        attempt(() => backend().read(key)),
        (text) => text ?? undefined,
      ),
    update: (key, change) =>
      Effect.suspend(() => {
        // A backend may get round to an update long after its time-out. It then changes nothing.
        let isWanted = true
        const ifWanted: TextChange = (text) => (isWanted ? change(text ?? undefined) : (text ?? undefined))
        return attempt(() => backend().update(key, ifWanted)).pipe(
          Effect.onInterrupt(() => Effect.sync(() => (isWanted = false))),
        )
      }),
    updateSync: (key, change) => backend().updateSync?.(key, change),
    watch: (key, onChange) => backend().watch?.(key, onChange) ?? (() => {}),
    close: () => opened?.close?.(),
  }
}

/**
 * Makes a storage from a backend that can update atomically. `open` is called once for each instance,
 * and again if it throws. For a backend with only get, set and remove, use `keyValueStorage`.
 */
export const customStorage = (open: () => StorageBackend): StorageLayer =>
  Layer.effect(
    Storage,
    Effect.acquireRelease(
      Effect.sync(() => serviceOn(open)),
      (service) => Effect.sync(service.close),
    ),
  )
