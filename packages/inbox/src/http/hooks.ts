import type { IncomingMessage } from "node:http"
import { Context, Effect, Predicate } from "effect"
import type { HttpServerRequest } from "effect/http"
import type { RequestHook } from "../options.js"

/** `instanceof` would need an import of node:http, which loads Node's fetch and adds its globals. */
export const isNodeRequest = (value: unknown): value is IncomingMessage =>
  Predicate.hasProperty(value, "httpVersion")

/** Node's own request, where the inbox got a Fetch request that was made from one. */
export const NodeRequest: Context.Reference<IncomingMessage | undefined> = Context.Reference(
  "@amplify/inbox/NodeRequest",
  { defaultValue: (): IncomingMessage | undefined => undefined },
)

/** The request as the Fetch API has it. */
export const toFetchRequest = (request: HttpServerRequest.HttpServerRequest, body?: BodyInit): Request => {
  const { source, method, headers, originalUrl, protocol = "http" } = request
  // Some hosts have a Request class of their own, which `instanceof` would miss.
  if ("arrayBuffer" in source) return source as Request
  // Express keeps the part of the path that it took off.
  const path = (source as { originalUrl?: string }).originalUrl ?? originalUrl
  const url = `${protocol}://${headers.host}${path}`
  return new Request(URL.canParse(url) ? url : "http://localhost/", { method, headers, body })
}

/** Asks one of the app's functions about a request. If it throws, the request fails and can be retried. */
export const ask = <A>(
  hook: RequestHook<A>,
  request: HttpServerRequest.HttpServerRequest,
): Effect.Effect<A> =>
  Effect.flatMap(NodeRequest, (nodeRequest) =>
    Effect.promise(async () =>
      hook(toFetchRequest(request), isNodeRequest(request.source) ? request.source : nodeRequest),
    ),
  )
