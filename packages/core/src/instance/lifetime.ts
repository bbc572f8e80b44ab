// Whether an instance has been disposed, and what may no longer happen then.
import * as Effect from "effect/Effect"
import type { OpenHistory } from "../recording/stored-history.js"
import { disposedError, type Guarded } from "../runtime/guard.js"

export interface Lifetime {
  isDisposed(): boolean
  /** Fails once the instance is disposed. */
  unlessDisposed<A>(effect: Guarded<A>): Guarded<A>
  /** Runs `shutDown` the first time that it is called. */
  dispose(shutDown: () => Promise<void>): Promise<void>
}

export const makeLifetime = (): Lifetime => {
  let disposal: Promise<void> | undefined
  return {
    isDisposed: () => disposal !== undefined,
    unlessDisposed: (effect) => Effect.suspend(() => (disposal ? Effect.fail(disposedError()) : effect)),
    // Deferred, so that the instance counts as disposed before any listener runs.
    dispose: (shutDown) => (disposal ??= Promise.resolve().then(shutDown)),
  }
}

/** The history as decisions see it. One that is under way at dispose must not go on to record a showing. */
export const untilDisposed = (
  { unlessDisposed }: Lifetime,
  openHistory: Guarded<OpenHistory>,
): Guarded<OpenHistory> =>
  Effect.map(unlessDisposed(openHistory), ({ stored, facts }) => ({
    facts,
    stored: { ...stored, update: (change) => unlessDisposed(stored.update(change)) },
  }))
