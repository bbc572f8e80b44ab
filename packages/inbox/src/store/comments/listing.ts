import { Effect } from "effect"
import type { SqlClient } from "effect/sql"
import type { Comment, CommentFilter, CommentPage } from "../../domain/comment.js"
import type { Work } from "../database/database.js"
import { type Range, searchIndexOf } from "../search/search-index.js"
import { queryOf } from "../search/terms.js"
import { type CommentRow, fromRow, positionAt } from "./rows.js"

const DEFAULT_SIZE = 50
const LARGEST_SIZE = 1000
/** How often one call reads on when the rows that it got turn out not to match. */
const MOST_ROUNDS = 20

/** The newest rows in a range that have all the terms, and where to read on if there may be more. */
const candidates = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  terms: ReadonlyArray<number>,
  range: Range,
  limit: number,
) {
  const newest = (condition: unknown) =>
    sql<CommentRow>`SELECT * FROM amplify_comments WHERE ${condition} ORDER BY position DESC LIMIT ${limit}`
  if (terms.length === 0) {
    const rows = yield* newest(sql`position >= ${range.from} AND position < ${range.before}`)
    return { rows, last: rows.length === limit ? Number(rows.at(-1)!.position) : undefined }
  }
  const positions = yield* searchIndexOf(sql).find(terms, range, limit)
  const rows = positions.length === 0 ? [] : yield* newest(sql.in("position", positions))
  return { rows, last: positions[limit - 1] }
})

/** One page of comments. A cursor is a position, and one that is not valid gives the first page. */
export const listPage: (
  sql: SqlClient.SqlClient,
  filter: CommentFilter,
  page?: { readonly cursor?: string | undefined; readonly size?: number },
) => Work<CommentPage> = Effect.fnUntraced(function* (sql, filter, { cursor = "", size: wanted } = {}) {
  const size = Math.max(1, Math.min(Math.floor(wanted || DEFAULT_SIZE), LARGEST_SIZE))
  const query = queryOf(filter)
  const from = positionAt(filter.from ?? 0)
  let before = Math.min(positionAt(filter.to ?? Infinity), /^\d+$/.test(cursor) ? Number(cursor) : Infinity)
  const comments: Array<Comment> = []

  for (let round = 0; round < MOST_ROUNDS; round++) {
    // One row more than a page shows whether there is a next page.
    const { rows, last } = yield* candidates(sql, query.terms, { from, before }, size + 1)
    for (const row of rows) {
      const comment = fromRow(row)
      if (query.matches(comment)) {
        if (comments.length === size) return { comments, cursor: `${before}` }
        comments.push(comment)
      }
      before = Number(row.position)
    }
    if (last === undefined) return { comments }
    before = last
    yield* Effect.yieldNow
  }
  return { comments, cursor: `${before}` }
})
