import { Clock, Effect } from "effect"
import type { SqlClient } from "effect/sql"
import type { NewComment } from "../../domain/comment.js"
import type { Integer } from "../database/database.js"
import { valuesOf } from "../database/values.js"
import { searchIndexOf } from "../search/search-index.js"
import { termsOf } from "../search/terms.js"
import { positionAt, POSITIONS_PER_MS, toRow } from "./rows.js"
import { changeTotals } from "./totals.js"

/** A comment on its way in, and where it must be forwarded. */
export interface Addition {
  readonly comment: NewComment
  readonly forwardTo: ReadonlyArray<string>
}

const highestBefore = (sql: SqlClient.SqlClient, before: number) =>
  Effect.map(
    sql<{ position: Integer }>`
      SELECT position FROM amplify_comments WHERE position < ${before} ORDER BY position DESC LIMIT 1`,
    ([row]) => Number(row?.position ?? -1),
  )

/** A free position for each comment. It takes one query, unless some are older than the newest that is stored. */
const positionsFor = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  comments: ReadonlyArray<NewComment>,
) {
  const newest = yield* highestBefore(sql, Number.MAX_SAFE_INTEGER)
  const nextFree = new Map<number, number>()
  const positions: Array<number> = []
  for (const { receivedAt } of comments) {
    // A millisecond that is full spills into the next.
    for (let start = positionAt(Date.parse(receivedAt)); ; start += POSITIONS_PER_MS) {
      const end = start + POSITIONS_PER_MS
      const position =
        nextFree.get(start) ?? Math.max(start, (newest < end ? newest : yield* highestBefore(sql, end)) + 1)
      nextFree.set(start, Math.min(position + 1, end))
      if (position === end) continue
      positions.push(position)
      break
    }
  }
  return positions
})

/** Stores the comments whose IDs are new, and says of each whether it was. It needs the lock on comments. */
export const addAll = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  additions: ReadonlyArray<Addition>,
) {
  const isInBatch = sql.in(
    "id",
    additions.map(({ comment }) => comment.id),
  )
  const known = yield* sql<{ id: string }>`
    SELECT id FROM amplify_comments WHERE ${isInBatch}
    UNION ALL SELECT id FROM amplify_erased_comments WHERE ${isInBatch}`
  const seen = new Set(known.map(({ id }) => id))
  const areNew = additions.map(({ comment: { id } }) => {
    const isNew = !seen.has(id)
    seen.add(id)
    return isNew
  })
  const fresh = additions.filter((_, index) => areNew[index])
  if (fresh.length === 0) return areNew

  const comments = fresh.map(({ comment }) => comment)
  const positions = yield* positionsFor(sql, comments)
  const placed = comments.map(({ comment, appVersion, rating }, index) => ({
    by: 1 as const,
    status: "open" as const,
    position: positions[index]!,
    comment,
    appVersion,
    rating,
  }))
  yield* sql`INSERT INTO amplify_comments ${valuesOf(
    sql,
    comments.map((one, index) => toRow(one, positions[index]!)),
  )}`
  yield* changeTotals(sql, placed)

  const now = yield* Clock.currentTimeMillis
  const deliveries = fresh.flatMap(({ comment, forwardTo }) =>
    forwardTo.map((destination) => ({
      destination,
      comment_id: comment.id,
      next_attempt_at: now,
      created_at: now,
    })),
  )
  if (deliveries.length > 0) yield* sql`INSERT INTO amplify_deliveries ${valuesOf(sql, deliveries)}`

  yield* searchIndexOf(sql).add(placed.map((one) => ({ position: one.position, terms: termsOf(one) })))
  return areNew
})
