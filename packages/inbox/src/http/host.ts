// Undoes what the framework that the inbox is mounted in has done to a request.
import type { IncomingMessage } from "node:http"
import { Effect } from "effect"
import { HttpServerRequest } from "effect/http"
import type { ServerOptions } from "../options.js"
import { isNodeRequest, toFetchRequest } from "./hooks.js"
import { Refusal } from "./refusal.js"

type Incoming = HttpServerRequest.HttpServerRequest

/** What Express adds to Node's request. */
interface ExpressRequest extends IncomingMessage {
  readonly baseUrl?: string
  readonly body?: unknown
}

export const pathOf = (url: string): string => url.split("?", 1)[0]!.replace(/(?<=.)\/$/, "")

/** The base path that the options give, without a trailing slash. */
export const basePathOf = ({ basePath, publicUrl }: ServerOptions): string =>
  (basePath ?? (publicUrl ? new URL(publicUrl).pathname : "")).replace(/\/$/, "")

/** A request's base path, and its URL below that. Some hosts take the base path off, and some leave it on. */
export const locate = (
  { url, method, source }: Incoming,
  configured: string,
): { basePath: string; url: string } => {
  const { baseUrl } = source as ExpressRequest
  if (baseUrl) return { basePath: configured || baseUrl, url }
  const rest = url.slice(configured.length)
  const hasBasePath = configured !== "" && url.startsWith(configured) && /^($|[/?])/.test(rest)
  // Nothing is posted to the root, so under the base path "/feedback" such a post has lost its prefix already.
  const isPostToRoot = (method === "POST" || method === "OPTIONS") && pathOf(rest).length <= 1
  if (!hasBasePath || isPostToRoot) return { basePath: configured, url }
  return { basePath: configured, url: rest.startsWith("/") ? rest : `/${rest}` }
}

const serialise = (body: unknown, contentType = ""): BodyInit => {
  if (typeof body === "string") return body
  if (body instanceof Uint8Array) return new Uint8Array(body)
  return contentType.includes("x-www-form-urlencoded")
    ? new URLSearchParams(body as Record<string, string>)
    : JSON.stringify(body ?? null)
}

/** Gives a request its body back, if a parser such as `express.json()` has read it. */
export const withBody = (request: Incoming): Effect.Effect<Incoming, Refusal> => {
  const { source, method, url, headers, remoteAddress, protocol } = request
  const wasRead = isNodeRequest(source) && source.readableEnded
  if (!wasRead || method === "GET" || method === "HEAD") return Effect.succeed(request)
  return Effect.try({
    try: () => serialise((source as ExpressRequest).body, headers["content-type"]),
    catch: () => new Refusal({ status: 422, message: "The body is nested too deeply." }),
  }).pipe(
    Effect.map((body) =>
      HttpServerRequest.fromWeb(toFetchRequest(request, body)).modify({ url, remoteAddress, protocol }),
    ),
  )
}
