import { createHash } from "node:crypto"
import { Effect } from "effect"
import type { HttpServerRequest } from "effect/http"
import { ask } from "../http/hooks.js"
import { repairText } from "../http/json-body.js"
import { Refusal } from "../http/refusal.js"
import type { ServerOptions } from "../options.js"

/** The name under which `remote` storage knows a user. Devices store it, so it never changes. */
const ownerOf = (user: string) =>
  createHash("sha256").update(`amplify/owner/${user}`).digest("base64").replace(/\W/g, "").slice(0, 24)

/** The signed-in user. A comment that somebody else wrote is refused, and waits on the device for its writer. */
export const userOf: (
  identify: NonNullable<ServerOptions["identify"]>,
  request: HttpServerRequest.HttpServerRequest,
  owner: string | undefined,
) => Effect.Effect<string | undefined, Refusal> = Effect.fnUntraced(function* (identify, request, owner) {
  const user = `${(yield* ask(identify, request)) ?? ""}`
  if (user === "") return undefined
  if (owner === undefined || owner === ownerOf(user)) return repairText(user)
  const message = "Another user wrote this comment. `identify` must give the same ID as it does for sync."
  return yield* new Refusal({ status: 409, message })
})
