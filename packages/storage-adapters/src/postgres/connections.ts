// Borrows connections from the client's pool, and gets rid of those that have gone silent.
//
// The driver's own `withTransaction` cannot be interrupted at BEGIN, COMMIT or ROLLBACK, so a silent
// connection would keep its place in the pool for good. But the driver does close a reserved connection
// that is given back with a statement outstanding. So work runs in a fiber that can be left behind.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Scope from "effect/Scope"

/** How long a connection has to answer a cancellation or a ping before it counts as silent. */
const REPLY_TIMEOUT_MS = 500

/** Sends all the statements of some work to one connection. */
export type OnConnection = <A>(work: Effect.Effect<A, unknown>) => Effect.Effect<A, unknown>

const start = <A>(work: Effect.Effect<A, unknown>) => Effect.forkDetach(work, { startImmediately: true })

/** What this needs of the driver's pool. */
export interface Pool {
  /** Holds one connection until the scope closes. */
  readonly reserve: Effect.Effect<OnConnection, unknown, Scope.Scope>
  readonly idleCount: Effect.Effect<number>
  /** A statement that any sound connection answers at once. */
  readonly ping: Effect.Effect<unknown, unknown>
}

/** By real time, since a test clock that stands still must not hold a connection. */
const awaitEndOrTimeout = (fiber: Fiber.Fiber<unknown, unknown>) =>
  Effect.callback<void>((resume) => {
    const timer = setTimeout(() => resume(Effect.void), REPLY_TIMEOUT_MS)
    fiber.addObserver(() => {
      clearTimeout(timer)
      resume(Effect.void)
    })
  })

/**
 * Gives a function that runs work on one connection, which is freed promptly at an interruption.
 * `scope` ends the pings that run in the background.
 */
export const connectionsOf = (pool: Pool, scope: Scope.Scope): OnConnection => {
  const ping = Effect.scoped(
    Effect.flatMap(pool.reserve, (reserved) => Effect.flatMap(start(reserved(pool.ping)), awaitEndOrTimeout)),
  )

  // Connections go silent together, as at a failover, and each idle one would cost another call its time-out.
  const pingIdle = Effect.gen(function* () {
    const idle = yield* pool.idleCount
    for (let count = 0; count < idle; count++)
      yield* Effect.forkIn(Effect.ignore(ping), scope, { startImmediately: true })
  })

  const cancel = Effect.fnUntraced(function* (fiber: Fiber.Fiber<unknown, unknown>) {
    if (fiber.pollUnsafe()) return
    fiber.interruptUnsafe()
    yield* pingIdle
    yield* awaitEndOrTimeout(fiber)
  })

  return (work) =>
    Effect.scoped(
      Effect.flatMap(pool.reserve, (reserved) =>
        Effect.acquireUseRelease(start(reserved(work)), Fiber.join, cancel),
      ),
    )
}
