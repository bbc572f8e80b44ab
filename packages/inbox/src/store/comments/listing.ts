import { Effect } from "effect"
import type { SqlClient } from "effect/sql"
import type { Comment, CommentFilter, CommentPage } from "../../domain/comment.js"
import type { Work } from "../database/database.js"
import { candidates, matcherOf } from "./candidates.js"
import { type CommentRow, fromRow, positionAt } from "./rows.js"

const DEFAULT_SIZE = 50
const LARGEST_SIZE = 1000
/** How often one call reads on when the rows that it got are too few, or turn out not to match. */
const MOST_ROUNDS = 20

/** A page ends early once it has read this much, so that huge comments cannot fill the memory. */
const MOST_BYTES = 2_000_000

/** One page of comments. A cursor is a position, and one that is not valid gives the first page. */
export const listPage: (
  sql: SqlClient.SqlClient,
  filter: CommentFilter,
  page?: { readonly cursor?: string | undefined; readonly size?: number },
) => Work<CommentPage> = Effect.fnUntraced(function* (sql, filter, { cursor = "", size: wanted } = {}) {
  const size = Math.max(1, Math.min(Math.floor(wanted || DEFAULT_SIZE), LARGEST_SIZE))
  const matcher = matcherOf(filter)
  const from = positionAt(filter.from ?? 0)
  let before = Math.min(positionAt(filter.to ?? Infinity), /^\d+$/.test(cursor) ? Number(cursor) : Infinity)
  const comments: Array<Comment> = []
  let bytesRead = 0

  for (let round = 0; round < MOST_ROUNDS; round++) {
    // One row more than a page shows whether there is a next page.
    const { found, last } = yield* candidates(sql, matcher, { from, before }, size + 1)
    const positions: Array<number> = []
    for (const { position, bytes } of found) {
      if (bytesRead >= MOST_BYTES) break
      positions.push(position)
      bytesRead += bytes
    }
    const rows = yield* sql<CommentRow>`
      SELECT * FROM amplify_comments WHERE ${sql.in("position", positions)} ORDER BY position DESC`
    for (const row of rows) {
      const comment = fromRow(row)
      if (matcher.matches(comment)) {
        if (comments.length === size) return { comments, cursor: `${before}` }
        comments.push(comment)
      }
      before = Number(row.position)
    }
    if (positions.length < found.length) break
    if (last === undefined) return { comments }
    before = last
    yield* Effect.yieldNow
  }
  return { comments, cursor: `${before}` }
})
