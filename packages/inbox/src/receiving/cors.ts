import { Effect } from "effect"
import type { HttpServerRequest } from "effect/http"
import { isFromOwnOrigin } from "../http/own-origin.js"
import { Refusal } from "../http/refusal.js"
import { Warnings } from "../http/warnings.js"
import type { ServerOptions } from "../options.js"

/** A development server, or an app in Capacitor. */
const LOCALHOST = /^[a-z]+:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** As a browser writes it, with no trailing slash and no default port. */
const normalise = (origin: string) => {
  const { protocol, host } = URL.canParse(origin) ? new URL(origin) : { protocol: "", host: "" }
  return host ? `${protocol}//${host}` : origin
}

/** Gives the CORS headers for the reply to a request, or refuses its origin. */
export type Cors = (
  request: HttpServerRequest.HttpServerRequest,
) => Effect.Effect<Record<string, string> | undefined, Refusal>

export const makeCors: (options: ServerOptions) => Effect.Effect<Cors, never, Warnings> = Effect.fnUntraced(
  function* ({ origins, publicUrl }) {
    const warnings = yield* Warnings
    const listed = new Set(origins?.map(normalise))
    const isNamed = (origin: string) => (origins ? listed.has(origin) : LOCALHOST.test(origin))
    // Firefox gives each installed copy of an extension an origin of its own.
    const fitsWildcard = (origin: string) => listed.has("*") || listed.has(origin.replace(/\/\/.*/, "//*"))

    return (request) => {
      const { origin, "access-control-request-headers": requested } = request.headers
      if (origin === undefined) return Effect.undefined
      if (isNamed(origin) || fitsWildcard(origin)) {
        return Effect.succeed({
          "access-control-allow-origin": origin,
          "access-control-expose-headers": "Retry-After",
          vary: "Origin",
          // With a wildcard, this would let any site read what is answered to a signed-in user.
          ...(isNamed(origin) && { "access-control-allow-credentials": "true" }),
          ...(request.method === "OPTIONS" && {
            "access-control-allow-methods": "POST",
            "access-control-allow-headers": requested ?? "content-type, idempotency-key",
            "access-control-max-age": "7200",
          }),
        })
      }
      if (isFromOwnOrigin(request, publicUrl)) return Effect.undefined
      const message = `The origin ${JSON.stringify(origin.slice(0, 200))} may not post. If it is your app's, add it with --origin (\`origins\`).`
      return Effect.andThen(warnings.once(message), Effect.fail(new Refusal({ status: 403, message })))
    }
  },
)
