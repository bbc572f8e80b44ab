import type { IncomingMessage, ServerResponse } from "node:http"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { Cause, Context, Effect, Exit, Layer, Scope } from "effect"
import { HttpEffect, HttpServerResponse } from "effect/http"
import { InboxApp, inboxLayer } from "./http/app.js"
import { unavailable } from "./http/faults.js"
import { isNodeRequest, NodeRequest } from "./http/hooks.js"
import type { InboxOptions } from "./options.js"
import { servicesLayer } from "./services.js"

/** A Fetch API handler, with a listener for Node beside it. */
export interface Inbox {
  (request: Request): Promise<Response>
  /** The same handler, for hosts that look for it under this name. */
  readonly fetch: (request: Request) => Promise<Response>
  /** A listener for Express and `node:http`. */
  readonly node: (request: IncomingMessage, response: ServerResponse) => void
  /** Stops the work in the background and closes the database. Later requests get 503. */
  readonly dispose: () => Promise<void>
}

/**
 * Creates an inbox to mount in an app. A wrong option throws here. The database is opened by the first request.
 *
 * @example
 * app.mount("/inbox", createInbox({ basePath: "/inbox", authorize: isAdmin }))
 */
export const createInbox = (options: InboxOptions = {}): Inbox => {
  const layer = Layer.provide(inboxLayer(options), servicesLayer(options))
  const lifetime = Scope.makeUnsafe()
  let isDisposed = false

  const open = Effect.gen(function* () {
    const scope = yield* Scope.fork(lifetime)
    const context = yield* Layer.buildWithScope(layer, scope).pipe(
      Effect.onError((cause) => Scope.close(scope, Exit.failCause(cause))),
    )
    const { respond } = Context.get(context, InboxApp)
    return {
      fetch: HttpEffect.toWebHandler(respond),
      node: yield* NodeHttpServer.makeHandler(respond, { scope }),
    }
  })

  let opening: Promise<Effect.Success<typeof open> | undefined> | undefined
  // After a failure the next request tries again, since a database may only be restarting.
  const onFailure = (cause: Cause.Cause<{ readonly message: string }>) => {
    opening = undefined
    const { message } = Cause.squash(cause) as Error
    return Effect.as(Effect.logError(`The inbox could not start. ${message}`), undefined)
  }
  const handlers = async () =>
    isDisposed
      ? undefined
      : (opening ??= Effect.runPromise(Effect.catchCause(Effect.andThen(Effect.yieldNow, open), onFailure)))

  // Hono on Node passes Node's request along, which has the client's address.
  const fetch = async (request: Request, host?: { readonly incoming?: unknown }) => {
    const context = isNodeRequest(host?.incoming) ? Context.make(NodeRequest, host.incoming) : undefined
    return (await handlers())?.fetch(request, context) ?? HttpServerResponse.toWeb(unavailable().response)
  }

  return Object.assign(fetch, {
    fetch,
    node: (request: IncomingMessage, response: ServerResponse) =>
      void handlers().then((ready) => {
        if (ready) return ready.node(request, response)
        const { status, message } = unavailable()
        response.writeHead(status, { "content-type": "application/json" })
        response.end(JSON.stringify({ error: message }))
      }),
    dispose: async () => {
      isDisposed = true
      await opening
      await Effect.runPromise(Scope.close(lifetime, Exit.void))
    },
  })
}
