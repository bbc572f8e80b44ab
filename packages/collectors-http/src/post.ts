// One try at delivering a message.
import type { CollectorHost } from "@amplify/core"
import type { Message } from "./message.js"
import type { EndpointOptions } from "./options.js"
import { wasRedirected } from "./redirect.js"

const REQUEST_TIMEOUT_MS = 30_000
const LONGEST_RETRY_AFTER_MS = 86_400_000
/** These are about the message itself. A new token, a deployment or a release can cure any other status. */
const PERMANENT_STATUSES = [400, 413, 415, 422]

/** Characters. `keepalive` lets a request outlive its page, but all such requests of a page share 64 kB. */
const LONGEST_KEPT_ALIVE = 12_000

export const isInPage = (): boolean => "document" in globalThis

export type Reply =
  | { readonly outcome: "delivered" }
  /** The message had left the outbox, so nothing was sent. */
  | { readonly outcome: "gone" }
  | { readonly outcome: "refused"; readonly status: number; readonly isRetryable: boolean }
  /** `problem` is one that may not pass by itself. */
  | { readonly outcome: "retry"; readonly notBefore?: number; readonly problem?: unknown }

/** Retry-After is seconds or an HTTP date. */
const retryTime = (header: string | null, now: number): number | undefined => {
  const time = /^\s*\d+\s*$/.test(header ?? "") ? now + Number(header) * 1000 : Date.parse(header ?? "")
  return time > now ? Math.min(time, now + LONGEST_RETRY_AFTER_MS) : undefined
}

/** Node's codes for a dropped connection, and for a machine without a network. */
const PASSING_CODES = ["UND_ERR_SOCKET", "ECONNRESET", "EAI_AGAIN", "ENETUNREACH", "ENETDOWN"]

/** React Native has no CORS, and does not say whether the device is online. Its failures are taken to mean that it is not. */
const isReactNative = (error: unknown) =>
  globalThis.navigator?.product === "ReactNative" ||
  /^Network request (failed|timed out)/.test(Object(error).message)

/** A wrong address and a CORS refusal look like any network error, so only those known to pass are excused. */
const willPass = (error: unknown): boolean =>
  globalThis.navigator?.onLine === false ||
  isReactNative(error) ||
  PASSING_CODES.includes(Object(error).cause?.code)

const replyTo = (response: Response, url: string, { kind }: Message, now: number): Reply => {
  const { ok, status } = response
  // In Node, an unread body holds on to its connection.
  response.body?.cancel().catch(() => {})
  if (wasRedirected(response, url))
    return {
      outcome: "retry",
      problem: Error(`${url} redirected a ${kind} to ${response.url}, so it is kept`),
    }
  if (ok) return { outcome: "delivered" }
  if (status === 429 || status >= 500)
    return { outcome: "retry", notBefore: retryTime(response.headers.get("retry-after"), now) }
  return { outcome: "refused", status, isRetryable: !PERMANENT_STATUSES.includes(status) }
}

/** It is aborted by `signal`, at its own time-out and at dispose, and can then be tried again. */
export const post = async (
  options: EndpointOptions,
  host: CollectorHost,
  message: Message,
  signal?: AbortSignal,
): Promise<Reply> => {
  if (signal?.aborted) return { outcome: "retry" }
  const { url, headers, fetch: send = fetch } = options
  const { kind } = message
  const controller = new AbortController()

  const request = async (): Promise<Reply> => {
    // The token is taken first. If the two checks then pass, it is still that of the comment's writer.
    const extra = await headers?.()
    let owner: string | undefined
    try {
      // A result belongs to nobody.
      if (kind === "comment") owner = await host.confirmOwner?.()
      if (!(await message.isStillWaiting())) return { outcome: "gone" }
    } catch {
      // The host has reported it.
      return { outcome: "retry" }
    }
    if (controller.signal.aborted) return { outcome: "retry" }
    try {
      const body = JSON.stringify({ ...message.body, owner })
      const response = await send(url, {
        method: "POST",
        headers: { ...extra, "content-type": "application/json", "idempotency-key": message.idempotencyKey },
        body,
        // A redirect would turn the post into a GET, whose 200 would pass for a delivery.
        redirect: "manual",
        ...(isInPage() && body.length <= LONGEST_KEPT_ALIVE && { keepalive: true }),
        signal: controller.signal,
      })
      return replyTo(response, url, message, host.now())
    } catch (cause) {
      const problem = willPass(cause)
        ? undefined
        : Error(`${url} could not be reached, so a ${kind} is kept. Check the URL and CORS`, { cause })
      return { outcome: "retry", problem }
    }
  }

  let reply: Reply | undefined
  let abort = (): void => {}
  // An app's own `fetch` or `headers` may go on regardless, so the wait does not depend on them.
  const ended = new Promise<unknown>((resolve) => {
    abort = () => resolve((reply ??= { outcome: "retry" }))
    const settle = (result: Reply) => resolve((reply ??= result))
    request().then(settle, (problem) => settle({ outcome: "retry", problem }))
  })
  signal?.addEventListener("abort", abort)
  await host.sleep(REQUEST_TIMEOUT_MS, ended)
  signal?.removeEventListener("abort", abort)
  controller.abort()
  return reply ?? { outcome: "retry" }
}
