// The two routes that anybody may post to.
import { Clock, Effect, type Schema } from "effect"
import { type HttpServerRequest, HttpServerResponse } from "effect/http"
import { Forwarding } from "../forwarding/forwarding.js"
import { isLoopback, makeClientOf } from "../http/client-address.js"
import type { AnswerFault } from "../http/faults.js"
import { readJson } from "../http/json-body.js"
import { makeRateLimit, type RateLimit } from "../http/rate-limit.js"
import { Refusal } from "../http/refusal.js"
import { Warnings } from "../http/warnings.js"
import type { ServerOptions } from "../options.js"
import { Comments } from "../store/comments.js"
import { Results } from "../store/results.js"
import { makeCors } from "./cors.js"
import { decodeComment, decodeResult } from "./payloads.js"
import { userOf } from "./user.js"

/** The longest comment takes 240,000 bytes if each character is an escaped emoji. The rest is for its context. */
const MOST_COMMENT_BYTES = 512 * 1024
const MOST_RESULT_BYTES = 16 * 1024
const DEFAULT_RATE_LIMIT = 60

const NO_ADDRESS =
  "Posts are not rate-limited, since the client's address is unknown. Set `clientAddress` or `trustProxy`, or `rateLimit: 0`."
const SHARED_ADDRESS =
  "Posts from this machine reached the rate limit. If a proxy sends them, all users share that limit until it sets X-Forwarded-For."

const NO_CONTENT = HttpServerResponse.empty({ status: 204 })

type Incoming = HttpServerRequest.HttpServerRequest
type ReceivingPath = "/feedback" | "/results"
type Receive = (
  request: Incoming,
  path: ReceivingPath,
) => Effect.Effect<HttpServerResponse.HttpServerResponse>

export const isReceivingPath = (path: string): path is ReceivingPath =>
  path === "/feedback" || path === "/results"

const unprocessable = ({ message }: Schema.SchemaError) =>
  new Refusal({ status: 422, message: message.slice(0, 500) })

export const makeReceive: (
  options: ServerOptions,
  answerFault: AnswerFault,
) => Effect.Effect<Receive, never, Comments | Results | Forwarding | Warnings> = Effect.fnUntraced(
  function* (options, answerFault) {
    const { identify, rateLimit = DEFAULT_RATE_LIMIT } = options
    const comments = yield* Comments
    const results = yield* Results
    const forwarding = yield* Forwarding
    const warnings = yield* Warnings
    const cors = yield* makeCors(options)
    const clientOf = yield* makeClientOf(options)
    // Each has its own count, so that results cannot use up the room for comments.
    const commentLimit = makeRateLimit(rateLimit)
    const resultLimit = makeRateLimit(rateLimit)

    const admit = Effect.fnUntraced(function* (request: Incoming, limit: RateLimit) {
      if (rateLimit === 0) return
      const client = yield* clientOf(request)
      if (!client) return yield* warnings.once(NO_ADDRESS)
      yield* Effect.tapError(limit.take(client), () =>
        isLoopback(client) ? warnings.once(SHARED_ADDRESS) : Effect.void,
      )
    })

    const receiveComment = Effect.fnUntraced(function* (request: Incoming) {
      yield* admit(request, commentLimit)
      const body = yield* readJson(request, MOST_COMMENT_BYTES)
      const now = yield* Clock.currentTimeMillis
      const { comment, owner } = yield* Effect.mapError(decodeComment(body, now), unprocessable)
      const user = identify && (yield* userOf(identify, request, owner))
      const isNew = yield* comments.add(user ? { ...comment, user } : comment, forwarding.destinations)
      if (isNew) yield* forwarding.wake
      return NO_CONTENT
    })

    const receiveResult = Effect.fnUntraced(function* (request: Incoming) {
      yield* admit(request, resultLimit)
      const body = yield* readJson(request, MOST_RESULT_BYTES)
      const now = yield* Clock.currentTimeMillis
      yield* results.record(yield* Effect.mapError(decodeResult(body, now), unprocessable))
      return NO_CONTENT
    })

    const answer = (request: Incoming, path: ReceivingPath) => {
      if (request.method === "OPTIONS") return Effect.succeed(NO_CONTENT)
      const received = path === "/feedback" ? receiveComment(request) : receiveResult(request)
      return Effect.catchCause(received, answerFault)
    }

    return Effect.fnUntraced(function* (request: Incoming, path: ReceivingPath) {
      const headers = yield* cors(request)
      const response = yield* answer(request, path)
      return headers ? HttpServerResponse.setHeaders(response, headers) : response
    }, Effect.catchCause(answerFault))
  },
)
