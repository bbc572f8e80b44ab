// Who may read and delete: whoever has the token, a session that began with it, or the app's approval.
import { Effect } from "effect"
import { type HttpServerError, HttpServerRequest, HttpServerResponse } from "effect/http"
import { makeClientOf } from "../http/client-address.js"
import { ask } from "../http/hooks.js"
import { pathOf } from "../http/host.js"
import { BasePath } from "../http/mount.js"
import { isFromOwnOrigin, isHttps } from "../http/own-origin.js"
import { makeRateLimit } from "../http/rate-limit.js"
import { Refusal } from "../http/refusal.js"
import type { Warnings } from "../http/warnings.js"
import type { ServerOptions } from "../options.js"
import { pageResponse } from "../pages/respond.js"
import { signInPage } from "../pages/sign-in.js"
import type { Settings } from "../store/settings.js"
import type { StoreError } from "../store/store-error.js"
import { isSameSecret, makeSessions, SESSION_COOKIE, SESSION_MS } from "./session.js"

const WRONG_TOKENS_A_MINUTE = 20

type Incoming = HttpServerRequest.HttpServerRequest
type Reply = HttpServerResponse.HttpServerResponse

/** Answers signing in and out, and runs `routes` only for a request that has access. */
type Guard = <E, R>(
  routes: Effect.Effect<Reply, E, R>,
) => Effect.Effect<Reply, E | Refusal | HttpServerError.HttpServerError, R | Incoming>

const isRead = ({ method }: Incoming) => method === "GET" || method === "HEAD"

const signInForm = (basePath: string, status: number, error?: string, headers?: Record<string, string>) =>
  pageResponse(signInPage({ basePath, error }), status, headers)

/** The address of a sign-in link holds the token, so the next page must not be told of it. */
const redirectHome = (basePath: string) =>
  HttpServerResponse.redirect(basePath || "/", { status: 303, headers: { "referrer-policy": "no-referrer" } })

export const makeGuard: (options: ServerOptions) => Effect.Effect<Guard, StoreError, Settings | Warnings> =
  Effect.fnUntraced(function* (options) {
    const { token, authorize, publicUrl } = options
    const sessions = token === undefined ? undefined : yield* makeSessions(token)
    const clientOf = yield* makeClientOf(options)
    const guesses = makeRateLimit(WRONG_TOKENS_A_MINUTE)
    const closed = authorize
      ? "Sign in to the app first."
      : "Nobody may read this inbox until it has `token`, `authorize` or AMPLIFY_INBOX_TOKEN."
    if (!token && !authorize) yield* Effect.logWarning(closed)

    const isToken = Effect.fnUntraced(function* (request: Incoming, given: string | undefined) {
      if (!token || !given) return false
      // Clients whose address is unknown share one count. That holds up no session, and no post.
      const client = (yield* clientOf(request)) ?? "unknown"
      const isRight = isSameSecret(given.trim(), token.trim())
      yield* guesses.take(client, isRight ? 0 : 1)
      return isRight
    })

    const hasAccess = Effect.fnUntraced(function* (request: Incoming) {
      const session = request.cookies[SESSION_COOKIE]
      if (sessions && session && (yield* sessions.isValid(session))) return true
      if (authorize && (yield* ask(authorize, request)) === true) return true
      return yield* isToken(request, /^Bearer (.+)/i.exec(request.headers.authorization ?? "")?.[1])
    })

    // Lax, since a link to the inbox in a chat or a mail must find the reader signed in.
    const cookieOptions = (request: Incoming, basePath: string) =>
      ({
        path: basePath || "/",
        httpOnly: true,
        sameSite: "lax",
        secure: isHttps(request, publicUrl),
      }) as const

    const signIn = Effect.fnUntraced(
      function* (request: Incoming, basePath: string, start: Effect.Effect<string>) {
        const fields = isRead(request) ? request.url.slice(request.url.indexOf("?") + 1) : yield* request.text
        const given = new URLSearchParams(fields).get("token")
        if (given === null && isRead(request)) return signInForm(basePath, 200)
        if (!(yield* isToken(request, given ?? "")))
          return signInForm(basePath, 401, "That is not the token.")
        const cookie = { ...cookieOptions(request, basePath), maxAge: SESSION_MS }
        return HttpServerResponse.setCookieUnsafe(
          redirectHome(basePath),
          SESSION_COOKIE,
          yield* start,
          cookie,
        )
      },
      (attempt, _, basePath) =>
        Effect.catchTag(attempt, "Refusal", ({ status, message, headers }) =>
          Effect.succeed(signInForm(basePath, status, message, headers)),
        ),
    )

    return Effect.fnUntraced(function* <E, R>(routes: Effect.Effect<Reply, E, R>) {
      const request = yield* HttpServerRequest.HttpServerRequest
      const basePath = yield* BasePath
      const path = pathOf(request.url)
      if (!isRead(request) && !isFromOwnOrigin(request, publicUrl)) {
        return yield* new Refusal({ status: 403, message: "Only the inbox's own pages may change it." })
      }
      if (path === "/sign-in" && sessions) return yield* signIn(request, basePath, sessions.start)
      if (path === "/sign-out" && request.method === "POST") {
        const cookie = cookieOptions(request, basePath)
        return HttpServerResponse.expireCookieUnsafe(redirectHome(basePath), SESSION_COOKIE, cookie)
      }
      if (yield* hasAccess(request)) return yield* routes

      const headers = { "www-authenticate": "Bearer" }
      if (token && !path.startsWith("/api/")) return signInForm(basePath, 401, undefined, headers)
      const message = token ? "Send the inbox's token as `Authorization: Bearer TOKEN`." : closed
      return yield* new Refusal({ status: 401, message, headers })
    })
  })
