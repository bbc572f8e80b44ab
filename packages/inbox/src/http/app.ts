import { ByteSize, Context, Effect, Layer, type Scope } from "effect"
import { HttpRouter, HttpServerRequest, type HttpServerResponse } from "effect/http"
import { makeGuard } from "../access/guard.js"
import { apiRoutes } from "../api/routes.js"
import { Forwarding } from "../forwarding/forwarding.js"
import { checkOptions, type ServerOptions, variable } from "../options.js"
import { assetRoutes, pageRoutes } from "../pages/routes.js"
import { isReceivingPath, makeReceive } from "../receiving/receive.js"
import { enforceRetention } from "../receiving/retention.js"
import { Comments } from "../store/comments.js"
import { Results } from "../store/results.js"
import type { Settings } from "../store/settings.js"
import type { StoreError } from "../store/store-error.js"
import { makeAnswerFault } from "./faults.js"
import { isNodeRequest, NodeRequest } from "./hooks.js"
import { basePathOf, locate, pathOf, withBody } from "./host.js"
import { BasePath, PublicUrl } from "./mount.js"
import { withPrivateHeaders } from "./private-headers.js"
import { Warnings } from "./warnings.js"

const MOST_FORM_BYTES = ByteSize.kibibytes(64)

/** What the inbox is built on. An Effect app can provide its own of each. */
export type InboxServices = Comments | Results | Settings | Forwarding

/** The inbox as an Effect HTTP app. */
export class InboxApp extends Context.Service<
  InboxApp,
  {
    /** Answers the current request. Give it to `HttpServer.serve`, or to a route. */
    readonly respond: Effect.Effect<
      HttpServerResponse.HttpServerResponse,
      never,
      HttpServerRequest.HttpServerRequest | Scope.Scope
    >
  }
>()("@amplify/inbox/InboxApp") {}

const make = Effect.fnUntraced(function* (options: ServerOptions) {
  const services = Context.pick(Comments, Results, Forwarding)(yield* Effect.context<InboxServices>())
  const configuredBasePath = basePathOf(options)
  const answerFault = makeAnswerFault()
  const receive = yield* makeReceive(options, answerFault)
  const guard = yield* makeGuard({ ...options, token: options.token ?? variable("TOKEN") })
  const routes = yield* HttpRouter.toHttpEffect(Layer.mergeAll(apiRoutes, pageRoutes)).pipe(
    // The default is too short for the longest ID, once that is percent-encoded.
    Effect.provideService(HttpRouter.RouterConfig, { maxParamLength: 2000 }),
  )
  const assets = yield* HttpRouter.toHttpEffect(assetRoutes)
  if (options.retentionDays) yield* Effect.forkScoped(enforceRetention(options.retentionDays))

  const respond = Effect.gen(function* () {
    const original = yield* HttpServerRequest.HttpServerRequest
    const { basePath, url } = locate(original, configuredBasePath)
    const path = pathOf(url)
    const request = yield* withBody(url === original.url ? original : original.modify({ url }))
    const isPost = request.method === "POST" || request.method === "OPTIONS"
    // All but the two posts and the assets goes through the guard, so a new route is private by default.
    const response =
      isPost && isReceivingPath(path)
        ? receive(request, path)
        : (path.startsWith("/assets/") ? assets : guard(routes)).pipe(
            Effect.provideContext(services),
            Effect.provideService(HttpServerRequest.HttpServerRequest, request),
            Effect.provideService(HttpServerRequest.MaxBodySize, MOST_FORM_BYTES),
            Effect.provideService(BasePath, basePath),
            Effect.provideService(PublicUrl, options.publicUrl?.replace(/\/$/, "")),
            Effect.catchCause(answerFault),
            Effect.map(withPrivateHeaders),
          )
    const { source } = original
    const wasRebuilt = request.source !== source && isNodeRequest(source)
    return yield* wasRebuilt ? Effect.provideService(response, NodeRequest, source) : response
  })
  return InboxApp.of({ respond: Effect.catchCause(respond, answerFault) })
})

/**
 * The inbox on services that you provide. A wrong option throws here.
 *
 * @example
 * inboxLayer({ token }).pipe(Layer.provide(forwardingLayer({})), Layer.provide(storeLayer("inbox.db")))
 */
export const inboxLayer = (options: ServerOptions = {}): Layer.Layer<InboxApp, StoreError, InboxServices> => {
  checkOptions(options)
  return Layer.effect(InboxApp, make(options)).pipe(Layer.provide(Warnings.layer))
}
