// What the pages' handlers share: the query, the frame's data, the response, and the page for a failure.
import { Effect, Schema } from "effect"
import { HttpServerRequest, HttpServerResponse } from "effect/http"
import { SESSION_COOKIE } from "../access/session.js"
import { parameters } from "../api/query.js"
import { Forwarding } from "../forwarding/forwarding.js"
import { BasePath } from "../http/mount.js"
import { type Frame, htmlDocument } from "./layout.js"
import { html } from "./markup.js"
import { keepSamplesIfAlone } from "./samples/sample-comments.js"

/** The request's query, checked. */
export const query = <A, I>(
  schema: Schema.Codec<A, I>,
): Effect.Effect<A, Schema.SchemaError, HttpServerRequest.HttpServerRequest> =>
  Effect.flatMap(parameters, Schema.decodeUnknownEffect(schema))

export const pageResponse = (
  page: string,
  status = 200,
  headers?: Record<string, string>,
): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.text(page, { status, headers, contentType: "text/html; charset=utf-8" })

/** Ends a form's post, so that a reload does not repeat it. */
export const seeOther = (path: string): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.redirect(path, { status: 303 })

export const currentFrame = Effect.gen(function* () {
  const { cookies } = yield* HttpServerRequest.HttpServerRequest
  const forwarding = yield* Forwarding
  return {
    basePath: yield* BasePath,
    canSignOut: SESSION_COOKIE in cookies,
    failing: yield* forwarding.failing,
    hasSamples: yield* keepSamplesIfAlone,
  } satisfies Frame
})

/** A page that says what went wrong, and leads back to the comments. */
export const problem = (
  status: number,
  title: string,
  explanation: string,
): Effect.Effect<HttpServerResponse.HttpServerResponse> =>
  Effect.gen(function* () {
    const basePath = yield* BasePath
    const body = html`<main class="narrow">
      <div class="card stack">
        <h1>${title}</h1>
        <p class="lines">${explanation}</p>
        <a href="${basePath}/">Back to the comments</a>
      </div>
    </main>`
    return pageResponse(htmlDocument(basePath, title, body), status)
  })
