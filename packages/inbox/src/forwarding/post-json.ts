// Posts to a service, and reads its answer as a success or as one kind of failure.
import { Clock, Effect, Predicate, Stream } from "effect"
import { connectionError, DeliveryError } from "./destination.js"

const LONGEST_REPLY = 4096

/** What one service's replies add to their status. */
export interface ReplyDetails {
  /** An error code that is safe to show. */
  readonly code?: string | undefined
  readonly retryAfterMs?: number | undefined
}

interface Post {
  readonly url: URL
  readonly json: string
  readonly headers?: Readonly<Record<string, string>>
  readonly readReply?: (text: string) => ReplyDetails
}

const reasonOf = (status: number): DeliveryError["reason"] => {
  if (status === 429) return "throttled"
  if ([400, 413, 422].includes(status)) return "refused"
  return [401, 403, 404, 405, 410].includes(status) ? "gone" : "unavailable"
}

/** `Retry-After` holds either seconds or a date. */
const retryAfterOf = (header: string | null, now: number) => {
  if (!header) return 0
  return (/^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now) || 0
}

const startOfReply = ({ body }: Response) =>
  body === null
    ? Effect.succeed("")
    : Stream.fromReadableStream({ evaluate: () => body, onError: () => "unreadable" }).pipe(
        Stream.flattenIterable,
        Stream.take(LONGEST_REPLY),
        Stream.runCollect,
        Effect.map((bytes) => Buffer.from(bytes).toString()),
        Effect.orElseSucceed(() => ""),
      )

const codeOf = (error: unknown) =>
  Predicate.hasProperty(error, "cause") && Predicate.hasProperty(error.cause, "code") && error.cause.code

/** Succeeds on a 2xx alone. It uses `fetch`, since `HttpClient` puts the secret URL in its spans and errors. */
export const postJson: (post: Post) => Effect.Effect<void, DeliveryError> = Effect.fnUntraced(function* ({
  url,
  json,
  headers,
  readReply,
}: Post) {
  const signal = yield* Effect.abortSignal
  const response = yield* Effect.tryPromise({
    try: () =>
      fetch(url, {
        method: "POST",
        headers: { "content-type": "application/json", "user-agent": "amplify-inbox", ...headers },
        body: json,
        redirect: "manual",
        signal,
      }),
    catch: (error) => connectionError(codeOf(error)),
  })
  if (response.ok) return

  const { status } = response
  const details = readReply ? readReply(yield* startOfReply(response)) : {}
  const note = status < 400 ? "redirects are not followed" : details.code
  return yield* new DeliveryError({
    reason: reasonOf(status),
    message: `HTTP ${status}${note ? ` (${note})` : ""}`,
    retryAfterMs: Math.max(
      details.retryAfterMs ?? 0,
      retryAfterOf(response.headers.get("retry-after"), yield* Clock.currentTimeMillis),
    ),
  })
}, Effect.scoped)
