import { Effect, Schema } from "effect"
import { HttpRouter, HttpServerRequest, HttpServerResponse } from "effect/http"
import { STATUSES } from "../domain/comment.js"
import { npsOf } from "../domain/result.js"
import { readJson, repairText } from "../http/json-body.js"
import { BasePath } from "../http/mount.js"
import { Refusal } from "../http/refusal.js"
import { Comments } from "../store/comments.js"
import { Results } from "../store/results.js"
import { toCsv } from "./csv.js"
import { apiQuery, AuthorQuery, CommentQuery, filterOf, parameters, ResultQuery } from "./query.js"

const StatusChange = Schema.Struct({ status: Schema.Literals(STATUSES) })

const commentQuery = apiQuery(CommentQuery)
const commentId = apiQuery(Schema.Struct({})).pipe(
  Effect.andThen(HttpRouter.params),
  Effect.map(({ id = "" }) => repairText(id)),
)

const doneIf = (wasFound: boolean) =>
  wasFound
    ? HttpServerResponse.empty({ status: 204 })
    : new Refusal({ status: 404, message: "There is no comment with that ID." }).response

const listComments = Effect.gen(function* () {
  const store = yield* Comments
  const query = yield* commentQuery
  const { comments, cursor } = yield* store.list(filterOf(query), { cursor: query.cursor, size: query.limit })
  const next =
    cursor && `${yield* BasePath}/api/comments?${new URLSearchParams({ ...(yield* parameters), cursor })}`
  return HttpServerResponse.jsonUnsafe({ comments, next })
})

const exportComments = Effect.gen(function* () {
  const store = yield* Comments
  return HttpServerResponse.stream(toCsv(store.stream(filterOf(yield* commentQuery))), {
    contentType: "text/csv; charset=utf-8",
    headers: { "content-disposition": 'attachment; filename="comments.csv"' },
  })
})

const changeStatus = Effect.gen(function* () {
  const store = yield* Comments
  const body = yield* readJson(yield* HttpServerRequest.HttpServerRequest, 1024)
  if (!Schema.is(StatusChange)(body)) {
    return yield* new Refusal({ status: 400, message: "`status` in the body must be open, done or spam." })
  }
  return doneIf(yield* store.setStatus(yield* commentId, body.status))
})

const eraseComment = Effect.gen(function* () {
  const store = yield* Comments
  return doneIf(yield* store.erase(yield* commentId))
})

const eraseByAuthor = Effect.gen(function* () {
  const store = yield* Comments
  const { user, contact } = yield* apiQuery(AuthorQuery)
  const author = user ? { user } : contact ? { contact } : undefined
  if (!author || (user && contact)) {
    return yield* new Refusal({ status: 400, message: "Give either `user` or `contact`, and nothing else." })
  }
  return HttpServerResponse.jsonUnsafe({ deleted: yield* store.eraseBy(author) })
})

const summariseResults = Effect.gen(function* () {
  const results = yield* Results
  const { from, to, version } = yield* apiQuery(ResultQuery)
  const summary = yield* results.summarise({ from, to, appVersion: version })
  return HttpServerResponse.jsonUnsafe({ ...summary, nps: npsOf(summary.scores) })
})

export const apiRoutes = HttpRouter.addAll([
  HttpRouter.route("GET", "/api/comments", listComments),
  HttpRouter.route("GET", "/api/comments.csv", exportComments),
  HttpRouter.route("PATCH", "/api/comments/:id", changeStatus),
  HttpRouter.route("DELETE", "/api/comments/:id", eraseComment),
  HttpRouter.route("DELETE", "/api/comments", eraseByAuthor),
  HttpRouter.route("GET", "/api/results", summariseResults),
])
