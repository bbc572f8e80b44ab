// A comment's ID is any text that a client chose, such as "..", so it travels in the query and not in the path.
import { Clock, Effect, Schema } from "effect"
import { HttpServerRequest } from "effect/http"
import { CommentQuery, filterOf } from "../../api/query.js"
import { STATUSES } from "../../domain/comment.js"
import { BasePath, PublicUrl } from "../../http/mount.js"
import { isHttps } from "../../http/own-origin.js"
import { Comments } from "../../store/comments.js"
import { withQuery } from "../markup.js"
import { currentFrame, pageResponse, problem, query, seeOther } from "../respond.js"
import { deletePage } from "./delete-page.js"
import { emptyPage } from "./empty-page.js"
import { listPage } from "./list-page.js"
import { Notice } from "./notice.js"
import { currentPlace, tabOf } from "./place.js"

const Status = Schema.Literals(STATUSES)

/** The comment that is acted on, and its position on the page. */
const Target = Schema.Struct({
  id: Schema.String,
  at: Schema.optional(Schema.String.check(Schema.isPattern(/^\d+$/))),
})

const gone = problem(404, "This comment is gone", "It has been deleted.")

/** Goes back to the same position in the list, where the next comment now is if this one has left. */
const backToList = Effect.fnUntraced(function* (notice: Notice) {
  const { at = "0" } = yield* query(Target)
  return seeOther(`${withQuery(`${yield* BasePath}/`, { ...(yield* currentPlace), ...notice })}#at-${at}`)
})

/** The inbox's URL as the reader's browser has it, also behind a proxy. */
const ownAddress = Effect.gen(function* () {
  const request = yield* HttpServerRequest.HttpServerRequest
  const { headers, originalUrl } = request
  const host =
    headers["x-forwarded-host"]?.split(",")[0] ??
    headers.host ??
    new URL(originalUrl, "http://localhost").host
  return `${isHttps(request) ? "https" : "http"}://${host}${yield* BasePath}`
})

export const listComments = Effect.gen(function* () {
  const comments = yield* Comments
  const place = yield* currentPlace
  const notice = yield* query(Notice)
  const frame = yield* currentFrame
  const counts = yield* comments.countByStatus
  if (STATUSES.every((status) => counts[status] === 0)) {
    return pageResponse(emptyPage(frame, (yield* PublicUrl) ?? (yield* ownAddress), notice))
  }
  const filter = filterOf({ ...(yield* query(CommentQuery)), status: tabOf(place) })
  return pageResponse(
    listPage(frame, {
      place,
      notice,
      counts,
      page: yield* comments.list(filter, { cursor: place.cursor, size: 50 }),
      versions: yield* comments.versions,
      now: yield* Clock.currentTimeMillis,
    }),
  )
})

export const changeStatus = Effect.gen(function* () {
  const comments = yield* Comments
  const { id, mark } = yield* query(Schema.Struct({ ...Target.fields, mark: Status }))
  const before = yield* comments.get(id)
  if (!before || !(yield* comments.setStatus(id, mark))) return yield* gone
  return yield* backToList({ id, marked: mark, was: before.status })
})

export const confirmDeletion = Effect.gen(function* () {
  const comments = yield* Comments
  const { id, at } = yield* query(Target)
  const comment = yield* comments.get(id)
  if (!comment) return yield* gone
  return pageResponse(deletePage(yield* currentFrame, comment, yield* currentPlace, at))
})

export const deleteComments = Effect.gen(function* () {
  const comments = yield* Comments
  const { id, by } = yield* query(
    Schema.Struct({ ...Target.fields, by: Schema.optional(Schema.Literals(["user", "contact"])) }),
  )
  // The author is read from the comment, which keeps names and addresses out of URLs and so out of logs.
  const comment = yield* comments.get(id)
  if (!comment) return yield* gone
  const author = by && comment[by]
  const deleted = author
    ? yield* comments.eraseBy(by === "user" ? { user: author } : { contact: author })
    : Number(yield* comments.erase(id))
  return yield* backToList({ deleted: `${deleted}` })
})
