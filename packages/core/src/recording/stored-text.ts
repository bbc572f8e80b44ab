// One text that changes often, and whose latest change should outlive a page that ends right after it.
// It is kept in the journal, which is written at once. Where there is none, or it is full, it is kept in the storage.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { AmplifyError } from "../base/error.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import type { StorageService } from "../services/storage.js"

/** A storage that is failing would otherwise be tried, and reported, at every keystroke. */
const PAUSE_AFTER_FAILURE_MS = 10_000

export interface StoredText {
  readonly read: Guarded<string | undefined>
  /** Starts the write before it returns. `undefined` removes the text. */
  write(text: string | undefined): void
  /** Ends when the last write has. */
  readonly flush: Guarded<void>
}

export const makeStoredText = (guard: Guard, storage: Guarded<StorageService>, key: string): StoredText => {
  let wanted: string | undefined
  let isOutdated = false
  let writing: Fiber.Fiber<void, AmplifyError> | undefined
  let failedAt = -Infinity

  const inStorage = <A>(use: (backend: StorageService) => Effect.Effect<A, unknown>) =>
    Effect.flatMap(storage, (backend) =>
      guard.run(
        "storage",
        `Storage "${backend.name}"`,
        Effect.suspend(() => use(backend)),
      ),
    )

  const inJournal = ({ journal }: StorageService) =>
    journal?.entries(key).find(([entryKey]) => entryKey === key)?.[1]

  /** Changes that come during a write make one more write. */
  const writeUntilCurrent = Effect.gen(function* () {
    while (isOutdated) {
      isOutdated = false
      yield* inStorage((backend) => backend.update(key, () => wanted)).pipe(
        Effect.catch((error) => {
          failedAt = guard.now()
          // The change that came meanwhile may be a removal, which must have its try.
          return isOutdated && wanted === undefined ? Effect.void : Effect.fail(error)
        }),
      )
    }
  })

  const writeToStorage = (text: string | undefined) => {
    if (text !== undefined && Math.abs(guard.now() - failedAt) < PAUSE_AFTER_FAILURE_MS) return
    wanted = text
    isOutdated = true
    if (!writing || writing.pollUnsafe()) writing = guard.fork(writeUntilCurrent)
  }

  /** Says whether the journal now holds the text. One that refuses it must not keep an older text. */
  const writeToJournal = (backend: StorageService, text: string | undefined) => {
    backend.journal?.set(key, text)
    if (inJournal(backend) === text) return text !== undefined
    backend.journal?.set(key, undefined)
    return false
  }

  return {
    read: inStorage((backend) => {
      const text = inJournal(backend)
      return text === undefined ? backend.read(key) : Effect.succeed(text)
    }),
    write: (text) =>
      void guard.fork(
        Effect.map(storage, (backend) => {
          const isInJournal = guard.call("storage", "Storage", () => writeToJournal(backend, text))
          if (!isInJournal) writeToStorage(text)
        }),
      ),
    flush: Effect.suspend(() => (writing ? Fiber.join(writing) : Effect.void)),
  }
}
