import { Effect, Layer, type Schema } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"
import { whatIsWrong } from "../api/query.js"
import { BasePath } from "../http/mount.js"
import type { StoreError } from "../store/store-error.js"
import { changeStatus, confirmDeletion, deleteComments, listComments } from "./comments/handlers.js"
import { problem, seeOther } from "./respond.js"
import { showResults } from "./results/handler.js"
import { addSamples, removeSamples } from "./samples/sample-comments.js"
import { ICON, STYLESHEET } from "./stylesheet.js"

const page = <R>(
  method: "GET" | "POST",
  path: HttpRouter.PathInput,
  handler: Effect.Effect<HttpServerResponse.HttpServerResponse, StoreError | Schema.SchemaError, R>,
) =>
  HttpRouter.add(
    method,
    path,
    Effect.catch(handler, (error) =>
      error._tag === "SchemaError"
        ? problem(400, "This address is not valid", whatIsWrong(error))
        : Effect.andThen(Effect.logError(error), problem(503, "The database failed", error.message)),
    ),
  )

const toComments = Effect.gen(function* () {
  return seeOther(`${yield* BasePath}/`)
})

const asset = (name: string, contentType: string, body: string) =>
  HttpRouter.add(
    "GET",
    `/assets/${name}`,
    HttpServerResponse.text(body, { contentType, headers: { "cache-control": "public, max-age=86400" } }),
  )

/** The stylesheet and the icon. The sign-in page needs them, so they must be open to all. */
export const assetRoutes = Layer.mergeAll(
  asset("inbox.css", "text/css; charset=utf-8", STYLESHEET),
  asset("icon.svg", "image/svg+xml", ICON),
)

/** The pages and their forms, as if mounted at the root. They check no access themselves. */
export const pageRoutes = Layer.mergeAll(
  page("GET", "/", listComments),
  page("GET", "/results", showResults),
  page("POST", "/comments/status", changeStatus),
  page("GET", "/comments/delete", confirmDeletion),
  page("POST", "/comments/delete", deleteComments),
  page("POST", "/sample-data", Effect.andThen(addSamples, toComments)),
  page("POST", "/sample-data/remove", Effect.andThen(removeSamples, toComments)),
)
