// The queries behind forwarding. Each is one statement that holds no lock afterwards, as PgBouncer needs.
import { Effect } from "effect"
import type { SqlClient, SqlError } from "effect/sql"
import type { Integer } from "../store/database/database.js"

/** The sole right to send to a destination. It is held by moving the destination's `not_before` to `until`. */
export interface Lease {
  readonly name: string
  readonly until: number
  readonly failingSince: number | undefined
}

/** A comment that waits for a destination. */
export interface Delivery {
  readonly commentId: string
  readonly attempts: number
}

interface FailingRow {
  readonly name: string
  readonly failing_since: Integer
  readonly last_error: string
  readonly waiting: Integer
}

type Query<A = unknown> = Effect.Effect<A, SqlError.SqlError>

/** The queries over `amplify_deliveries` and `amplify_destinations`. Times are in epoch milliseconds. */
export interface Deliveries {
  /** When the destination can next be sent something, if anything waits for it. */
  nextDue(name: string): Query<number | undefined>
  /** Gives nothing while the destination is paused, or another copy has the lease. */
  lease(name: string, now: number, until: number): Query<Lease | undefined>
  /** Does nothing if the lease ran out and another copy has taken it. */
  release(lease: Lease, notBefore: number): Query
  /** Ends a pause that lasts beyond `after`, if the last error ends with these words. */
  resume(name: string, after: number, errorEnding: string): Query
  firstDue(name: string, now: number): Query<Delivery | undefined>
  remove(name: string, commentId: string): Query
  /** Counts a failed try. Without a time, the comment keeps its place in the line. */
  postpone(name: string, commentId: string, until: number | undefined): Query
  markFailing(name: string, since: number, error: string): Query
  markWorking(name: string): Query
  readonly failing: Query<ReadonlyArray<FailingRow>>
  /** Removes up to `limit` deliveries that were made before a time, and gives the destination of each. */
  removeOlder(time: number, limit: number): Query<ReadonlyArray<{ readonly destination: string }>>
  /** Forgets the destinations that are not named, once they are idle. Another copy may still be using one. */
  forgetOthers(names: ReadonlyArray<string>, now: number): Query
  /** Whether both tables are empty. */
  readonly isEmpty: Query<boolean>
}

/** Makes the queries. */
export const makeDeliveries = (sql: SqlClient.SqlClient): Deliveries => ({
  nextDue: (name) =>
    sql<{ due: Integer | null; not_before: Integer | null }>`
      SELECT (SELECT min(next_attempt_at) FROM amplify_deliveries WHERE destination = ${name}) AS due,
             (SELECT not_before FROM amplify_destinations WHERE name = ${name}) AS not_before`.pipe(
      Effect.map(([row]) =>
        !row || row.due === null ? undefined : Math.max(Number(row.due), Number(row.not_before)),
      ),
    ),

  lease: (name, now, until) =>
    sql<{ failing_since: Integer | null }>`
      INSERT INTO amplify_destinations (name, not_before) VALUES (${name}, ${until})
      ON CONFLICT (name) DO UPDATE SET not_before = ${until} WHERE amplify_destinations.not_before <= ${now}
      RETURNING failing_since`.pipe(
      Effect.map(
        ([row]): Lease | undefined =>
          row && {
            name,
            until,
            failingSince: row.failing_since === null ? undefined : Number(row.failing_since),
          },
      ),
    ),

  release: ({ name, until }, notBefore) => sql`
    UPDATE amplify_destinations SET not_before = ${notBefore} WHERE name = ${name} AND not_before = ${until}`,

  resume: (name, after, errorEnding) => sql`
    UPDATE amplify_destinations SET not_before = 0
    WHERE name = ${name} AND not_before > ${after} AND last_error LIKE ${`%${errorEnding}`}`,

  firstDue: (name, now) =>
    sql<{ comment_id: string; attempts: Integer }>`
      SELECT comment_id, attempts FROM amplify_deliveries
      WHERE destination = ${name} AND next_attempt_at <= ${now} ORDER BY next_attempt_at LIMIT 1`.pipe(
      Effect.map(
        ([row]): Delivery | undefined => row && { commentId: row.comment_id, attempts: Number(row.attempts) },
      ),
    ),

  remove: (name, commentId) => sql`
    DELETE FROM amplify_deliveries WHERE destination = ${name} AND comment_id = ${commentId}`,

  postpone: (name, commentId, until) => sql`
    UPDATE amplify_deliveries
    SET attempts = attempts + 1, next_attempt_at = ${until ?? sql`next_attempt_at`}
    WHERE destination = ${name} AND comment_id = ${commentId}`,

  markFailing: (name, since, error) => sql`
    UPDATE amplify_destinations SET failing_since = ${since}, last_error = ${error} WHERE name = ${name}`,

  markWorking: (name) => sql`
    UPDATE amplify_destinations SET failing_since = NULL, last_error = NULL WHERE name = ${name}`,

  failing: sql<FailingRow>`
    SELECT name, failing_since, last_error,
           (SELECT count(*) FROM amplify_deliveries WHERE destination = name) AS waiting
    FROM amplify_destinations WHERE failing_since IS NOT NULL`,

  removeOlder: (time, limit) => sql<{ destination: string }>`
    DELETE FROM amplify_deliveries WHERE (destination, comment_id) IN
      (SELECT destination, comment_id FROM amplify_deliveries WHERE created_at < ${time} LIMIT ${limit})
    RETURNING destination`,

  forgetOthers: (names, now) => sql`
    DELETE FROM amplify_destinations WHERE NOT (${sql.in("name", names)}) AND not_before <= ${now}
    AND NOT EXISTS (SELECT 1 FROM amplify_deliveries WHERE destination = name)`,

  isEmpty: sql`
    SELECT 1 AS found WHERE EXISTS (SELECT 1 FROM amplify_deliveries)
    OR EXISTS (SELECT 1 FROM amplify_destinations)`.pipe(Effect.map((rows) => rows.length === 0)),
})
