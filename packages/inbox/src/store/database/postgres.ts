// Behind a transaction pooler each transaction may run in another session. So no statement is prepared
// under a name, and every lock and setting ends with its transaction.
import { PgClient } from "@effect/sql-pg"
import { Effect, Fiber, Layer, Redacted } from "effect"
import { Reactivity } from "effect/reactivity"
import { StoreError } from "../store-error.js"
import { Database, failedWith, type Work } from "./database.js"
import { tlsOf } from "./postgres-tls.js"

const CALL_SECONDS = 10
/** How long PostgreSQL lets a copy that has gone silent keep its lock. */
const ABANDONED_AFTER = "5s"

const make = Effect.fnUntraced(function* (url: string) {
  const failed = failedWith("PostgreSQL failed")
  const tls = yield* tlsOf(url)
  const sql = yield* Effect.mapError(
    PgClient.make({ url: Redacted.make(tls.url), ssl: tls.ssl, prepare: false, connectTimeout: "5 seconds" }),
    failed,
  )
  const scope = yield* Effect.scope

  // A statement on a silent connection cannot be interrupted. The driver does close a connection that comes
  // back with a statement outstanding, so the work runs in a fiber that can be left behind.
  const onConnection = Effect.fnUntraced(function* <A>(work: Work<A>) {
    const connection = yield* sql.reserve
    return yield* Effect.acquireUseRelease(
      Effect.forkDetach(Effect.provideService(work, sql.transactionService, [connection, 0])),
      Fiber.join,
      (fiber) =>
        Effect.suspend(() => {
          if (fiber.pollUnsafe()) return Effect.void
          fiber.interruptUnsafe()
          return Effect.ignore(Effect.interruptible(Effect.timeout(Fiber.await(fiber), "500 millis")))
        }),
    )
  }, Effect.scoped)

  // Connections go silent together, as at a failover, and each idle one would cost another call its time.
  const dropSilentConnections = Effect.gen(function* () {
    const ping = Effect.ignore(Effect.timeout(onConnection(sql`SELECT 1`), "1 second"))
    const { idle } = yield* sql.poolStats
    for (let count = 0; count < idle; count++) yield* Effect.forkIn(ping, scope, { startImmediately: true })
  })
  const timedOut = Effect.andThen(
    dropSilentConnections,
    Effect.fail(new StoreError({ message: `PostgreSQL did not answer in ${CALL_SECONDS} seconds` })),
  )

  const read = <A>(work: Work<A>) =>
    onConnection(work).pipe(
      Effect.mapError(failed),
      Effect.timeoutOrElse({ duration: `${CALL_SECONDS} seconds`, orElse: () => timedOut }),
    )

  const transaction = Effect.fnUntraced(
    function* <A>(lock: string, work: Work<A>) {
      // At a stricter level, it would not see what was committed while it waited for the lock.
      yield* sql`BEGIN ISOLATION LEVEL READ COMMITTED`
      yield* sql`
        SELECT set_config('idle_in_transaction_session_timeout', ${ABANDONED_AFTER}, true),
          CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END
        FROM pg_advisory_xact_lock(hashtextextended(${`amplify_inbox/${lock}`}, 0))`
      const value = yield* work
      yield* sql`COMMIT`
      return value
    },
    Effect.onError(() => Effect.ignore(sql`ROLLBACK`)),
  )

  // Only a vacuum, which PostgreSQL runs by itself, frees deleted rows.
  return Database.of({ sql, read, write: (lock, work) => read(transaction(lock, work)), scrub: Effect.void })
})

/** The PostgreSQL database at a URL. */
export const postgresLayer = (url: string): Layer.Layer<Database, StoreError> =>
  Layer.provide(Layer.effect(Database, make(url)), Reactivity.layer)
