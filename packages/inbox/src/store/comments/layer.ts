import { Effect, Layer, Option, Stream } from "effect"
import type { Status } from "../../domain/comment.js"
import { Comments } from "../comments.js"
import { comparable, Database } from "../database/database.js"
import { groupCommit } from "../database/group-commit.js"
import { searchIndexOf } from "../search/search-index.js"
import { termsOf } from "../search/terms.js"
import { addAll, type Addition } from "./adding.js"
import { eraseWhere } from "./erasing.js"
import { listPage } from "./listing.js"
import { type CommentRow, fromRow, isBy, positionAt } from "./rows.js"
import { changeTotals, latestVersions, totalsByStatus } from "./totals.js"

const STREAM_CHUNK = 200

const make = Effect.gen(function* () {
  const database = yield* Database
  const { sql, read, write } = database
  const index = searchIndexOf(sql)
  const add = yield* groupCommit(
    (batch: ReadonlyArray<Addition>) => write("comments", addAll(sql, batch)),
    ({ comment }) => comment.comment.length,
  )

  const rowOf = (id: string) =>
    Effect.map(sql<CommentRow>`SELECT * FROM amplify_comments WHERE id = ${comparable(id)}`, ([row]) => row)

  const setStatus = Effect.fnUntraced(function* (id: string, status: Status) {
    const row = yield* rowOf(id)
    if (!row) return false
    if (row.status === status) return true
    const position = Number(row.position)
    yield* sql`UPDATE amplify_comments SET status = ${status} WHERE position = ${position}`
    yield* changeTotals(sql, [
      { by: -1, position, status: row.status },
      { by: 1, position, status },
    ])
    yield* index.remove([position])
    yield* index.add([{ position, terms: termsOf({ ...fromRow(row), status }) }])
    return true
  })

  return Comments.of({
    add: (comment, forwardTo) => add({ comment, forwardTo }),
    get: (id) => Effect.map(read(rowOf(id)), (row) => row && fromRow(row)),
    list: (filter, page) => read(listPage(sql, filter, page)),
    stream: (filter) =>
      Stream.paginate(
        "",
        Effect.fnUntraced(function* (cursor) {
          // SQLite answers without a turn of the event loop, so a fast reader would hold up all else.
          yield* Effect.yieldNow
          const page = yield* read(listPage(sql, filter, { cursor, size: STREAM_CHUNK }))
          return [page.comments, Option.fromUndefinedOr(page.cursor)] as const
        }),
      ),
    setStatus: (id, status) => write("comments", setStatus(id, status)),
    countByStatus: read(totalsByStatus(sql)),
    versions: read(latestVersions(sql)),
    erase: (id) => Effect.map(eraseWhere(database, sql`id = ${comparable(id)}`), (count) => count > 0),
    eraseBy: (author) => eraseWhere(database, isBy(sql, author)),
    eraseBefore: (time) => eraseWhere(database, sql`position < ${positionAt(time)}`),
  })
})

/** Comments in a SQL database. */
export const commentsLayer: Layer.Layer<Comments, never, Database> = Layer.effect(Comments, make)
