import { Effect } from "effect"
import type { SqlClient, Statement } from "effect/sql"
import type { Database } from "../database/database.js"
import { valuesOf } from "../database/values.js"
import { searchIndexOf } from "../search/search-index.js"
import type { StoreError } from "../store-error.js"
import { type CommentRow, fromRow } from "./rows.js"
import { changeTotals } from "./totals.js"

/** Few, since SQLite rewrites an index page for each term of each comment, and nothing else runs meanwhile. */
const CHUNK = 10

const eraseChunk = Effect.fnUntraced(function* (sql: SqlClient.SqlClient, condition: Statement.Fragment) {
  const rows = yield* sql<CommentRow>`
    DELETE FROM amplify_comments
    WHERE position IN (SELECT position FROM amplify_comments WHERE ${condition} ORDER BY position LIMIT ${CHUNK})
    RETURNING *`
  if (rows.length === 0) return 0
  const ids = rows.map(({ id }) => id)
  const changes = rows.map((row) => ({ ...fromRow(row), position: Number(row.position), by: -1 as const }))
  yield* sql`INSERT INTO amplify_erased_comments ${valuesOf(
    sql,
    ids.map((id) => ({ id })),
  )}`
  yield* sql`DELETE FROM amplify_deliveries WHERE ${sql.in("comment_id", ids)}`
  yield* changeTotals(sql, changes)
  yield* searchIndexOf(sql).remove(changes.map(({ position }) => position))
  return rows.length
})

/** Erases the comments that meet a condition, a few in each transaction, and gives their number. */
export const eraseWhere = (
  { sql, write, scrub }: Database["Service"],
  condition: Statement.Fragment,
): Effect.Effect<number, StoreError> =>
  Effect.gen(function* () {
    let total = 0
    yield* Effect.addFinalizer(() => (total > 0 ? scrub : Effect.void))
    while (true) {
      const erased = yield* write("comments", eraseChunk(sql, condition))
      total += erased
      if (erased < CHUNK) return total
      yield* Effect.yieldNow
    }
  }).pipe(Effect.scoped)
