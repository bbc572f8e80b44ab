// Turns whatever went wrong with a request into its reply.
import { Cause, Clock, Effect, Schema } from "effect"
import { HttpServerError, type HttpServerResponse } from "effect/http"
import { StoreError } from "../store/store-error.js"
import { Refusal } from "./refusal.js"

const LOG_INTERVAL_MS = 10_000

/** Our clients keep what gets this reply, and send it again. */
export const unavailable = (): Refusal =>
  new Refusal({ status: 503, message: "The inbox cannot do that now. Its log says why." })

const refusalFor = (error: unknown): Refusal | undefined => {
  if (error instanceof Refusal) return error
  if (Schema.isSchemaError(error)) return new Refusal({ status: 400, message: error.message })
  if (!HttpServerError.isHttpServerError(error)) return undefined
  const { reason } = error
  if (reason._tag === "RouteNotFound") return new Refusal({ status: 404, message: "There is nothing here." })
  if (reason._tag !== "RequestParseError") return undefined
  return reason.reason === "BodyTooLarge"
    ? new Refusal({ status: 413, message: "The body is too large." })
    : new Refusal({ status: 400, message: "The body could not be read." })
}

export type AnswerFault = (
  cause: Cause.Cause<unknown>,
) => Effect.Effect<HttpServerResponse.HttpServerResponse>

/** A full disk fails every request, so faults are logged at most once in ten seconds. */
export const makeAnswerFault = (): AnswerFault => {
  let quietUntil = 0
  return Effect.fnUntraced(function* (cause) {
    if (Cause.hasInterruptsOnly(cause)) return unavailable().response
    const error = Cause.squash(cause)
    const refusal = refusalFor(error)
    if (refusal) return refusal.response
    const now = yield* Clock.currentTimeMillis
    if (now >= quietUntil) {
      quietUntil = now + LOG_INTERVAL_MS
      // A database's own error can quote a comment, which must not outlive its deletion in a log.
      yield* Effect.logError(error instanceof StoreError ? error.message : Cause.pretty(cause))
    }
    return unavailable().response
  })
}
