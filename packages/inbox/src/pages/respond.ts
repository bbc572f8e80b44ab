// What the pages' handlers share: the frame's data, the response and its headers, and the page for a failure.
import { Effect } from "effect"
import { HttpServerRequest, HttpServerResponse } from "effect/http"
import { Forwarding } from "../forwarding/forwarding.js"
import { BasePath } from "../http/mount.js"
import { type Frame, htmlDocument } from "./layout.js"
import { html } from "./markup.js"
import { hasSamples } from "./samples/sample-comments.js"

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  "cache-control": "no-store",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
}

export const pageResponse = (page: string, status = 200): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.text(page, { status, contentType: "text/html; charset=utf-8", headers: HEADERS })

/** Ends a form's post, so that a reload does not repeat it. */
export const seeOther = (path: string): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.redirect(path, { status: 303 })

export const currentFrame = Effect.gen(function* () {
  const { headers, cookies } = yield* HttpServerRequest.HttpServerRequest
  const forwarding = yield* Forwarding
  return {
    basePath: yield* BasePath,
    canSignOut: !headers.authorization && Object.keys(cookies).some((name) => name.includes("amplify")),
    failing: yield* forwarding.failing,
    hasSamples: yield* hasSamples,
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
