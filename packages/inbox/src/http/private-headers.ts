import { HttpServerResponse } from "effect/http"

const PRIVATE_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  // With no-referrer, a browser would send "Origin: null" with the pages' own forms.
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "x-robots-tag": "noindex",
}

/** Keeps a reply out of caches, frames and search engines. A header that its route has set stays. */
export const withPrivateHeaders = (
  response: HttpServerResponse.HttpServerResponse,
): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.setHeaders(response, { ...PRIVATE_HEADERS, ...response.headers })
