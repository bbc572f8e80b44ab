import { Context, type Effect } from "effect"
import type { SqlClient, SqlError } from "effect/sql"
import { StoreError } from "../store-error.js"

/** Some statements, which may also fail for a reason of the store's own. */
export type Work<A> = Effect.Effect<A, SqlError.SqlError | StoreError>

/** PostgreSQL gives a `bigint` where SQLite gives a number. */
export type Integer = number | bigint

/** What SQLite and PostgreSQL each do in their own way. The rest of the store is written once. */
export class Database extends Context.Service<
  Database,
  {
    readonly sql: SqlClient.SqlClient
    /** Runs statements outside a transaction, and ends in bounded time. */
    read<A>(work: Work<A>): Effect.Effect<A, StoreError>
    /**
     * Runs a durable transaction, and ends in bounded time. Among all copies of the inbox, one transaction
     * holds a lock at a time. So what it has read stays true until it commits, and none can deadlock.
     */
    write<A>(
      lock: "schema" | "comments" | "results" | "settings",
      work: Work<A>,
    ): Effect.Effect<A, StoreError>
    /** Removes from the files what committed deletions have left there, as far as the database lets us. */
    readonly scrub: Effect.Effect<void>
  }
>()("@amplify/inbox/Database") {}

/** The message of the innermost cause, which is the one that names the fault. */
const reasonOf = (error: unknown): string => {
  if (error instanceof AggregateError) return reasonOf(error.errors[0])
  if (!(error instanceof Error)) return String(error)
  return error.cause instanceof Error ? reasonOf(error.cause) : error.message
}

/** Gives a function that turns any failure into a `StoreError` whose message begins with `summary`. */
export const failedWith =
  (summary: string) =>
  (cause: unknown): StoreError =>
    cause instanceof StoreError ? cause : new StoreError({ message: `${summary}: ${reasonOf(cause)}`, cause })

/** PostgreSQL refuses NUL even in a value that is only compared. No stored text has one. */
export const comparable = (text: string): string => text.replaceAll("\0", "\uFFFD")
