// The HTTP side of `remote` storage. `docs/sync.md` describes the protocol.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { attempt } from "../runtime/attempt.js"
import { AmplifyError } from "../base/error.js"
import type { Guard } from "../runtime/guard.js"
import { decodeHistory, encodeHistory, storageKey } from "../history/codec.js"
import { isName, MAX_DOCUMENT_LENGTH, NAME_RULE } from "../base/limits.js"
import type { StoredHistory } from "../recording/stored-history.js"
import { checkOption, checkPositive } from "../base/checks.js"
import { digest, ownerOf } from "./owner.js"
import { TooManyNamespaces, type UserStorage } from "./user-storage.js"

/** Options for the handler that `remote` storage talks to. */
export interface HandlerOptions {
  /** Says who the caller is, from a cookie or a header. Without an answer, the handler responds 401. */
  identify(request: Request): string | null | undefined | PromiseLike<string | null | undefined>
  /** The largest request body. The default is 1,000,000. */
  readonly maxBytes?: number
  /** The most namespaces that one user's devices may create. The default is 16. */
  readonly maxNamespaces?: number
}

export type Opener = (
  user: string,
  namespace: string,
  maxNamespaces: number,
) => Effect.Effect<{ storage: UserStorage; stored: StoredHistory }, AmplifyError>

const respond = (status: number, body: object, headers?: Record<string, string>) =>
  Response.json(body, { status, headers: { "cache-control": "no-store", ...headers } })

const refuse = (status: number, error: string, headers?: Record<string, string>) =>
  respond(status, { error }, headers)

const snapshotOf = async (history: string | undefined, owner: string | undefined) =>
  history === undefined
    ? { revision: null, history: null, owner }
    : { revision: await digest(history), history, owner }

/** Frameworks replace the global `Response`, so `instanceof` cannot tell a refusal from a write. */
type Write = { readonly refusal: Response } | { readonly revision: unknown; readonly text?: string }

/** Stops reading at the limit, whatever Content-Length claims. */
const readBody = async (request: Request, maxBytes: number): Promise<string | undefined> => {
  const reader = request.body?.getReader()
  const decoder = new TextDecoder()
  let text = ""
  let bytes = 0
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length
    if (bytes > maxBytes) return undefined
    text += decoder.decode(chunk.value, { stream: true })
  }
  return text + decoder.decode()
}

/** Far more than a real history has, and less than would overflow the stack of `JSON.stringify`. */
const MAX_DEPTH = 1000

const isTooDeep = (value: unknown, depth = 1): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1)))

const readWrite = async (request: Request, maxBytes: number): Promise<Write> => {
  const refused = (status: number, error: string) => ({ refusal: refuse(status, error) })
  let body: { revision?: unknown; history?: unknown } | null
  try {
    const json = await readBody(request, maxBytes)
    if (json === undefined) return refused(413, `The body must be at most ${maxBytes} bytes`)
    if (json === "")
      return refused(400, "The body must be JSON, but is empty. Has a body parser read it already?")
    body = JSON.parse(json)
  } catch {
    return refused(400, "The body must be JSON")
  }
  const { revision, history } = body ?? {}
  if (revision !== null && typeof revision !== "string") return refused(400, "revision must be text or null")
  if (history === null) return { revision }
  if (typeof history !== "string") return refused(400, "history must be text or null")
  const decoded = decodeHistory(history)
  if (decoded instanceof AmplifyError) return refused(422, decoded.message)
  if (isTooDeep(decoded)) return refused(422, `The history must be nested at most ${MAX_DEPTH} levels deep`)

  // Encoding can lengthen a history, as from 1e20 to its 21 digits. What is stored must be readable again.
  const text = encodeHistory(decoded)
  if (new TextEncoder().encode(text).length > maxBytes)
    return refused(413, `The history must be at most ${maxBytes} bytes once it is encoded`)
  const reread = decodeHistory(text)
  return reread instanceof AmplifyError ? refused(422, reread.message) : { revision, text }
}

export const makeHandler = (
  guard: Guard,
  open: Opener,
  options: HandlerOptions,
): ((request: Request) => Promise<Response>) => {
  checkOption(
    typeof options?.identify === "function",
    "identify",
    "be a function from a request to a user ID",
  )
  const { identify, maxBytes = MAX_DOCUMENT_LENGTH, maxNamespaces = 16 } = options
  checkPositive(maxBytes, "maxBytes")
  checkPositive(maxNamespaces, "maxNamespaces")

  const handle = Effect.fnUntraced(function* (request: Request) {
    const user = yield* guard.run(
      "identity",
      "identify()",
      attempt(() => identify(request)),
    )
    if (!user) return refuse(401, "Nobody is signed in")
    if (request.method !== "GET" && request.method !== "PUT")
      return refuse(405, "Use GET or PUT", { allow: "GET, PUT" })
    const query = new URL(request.url).searchParams
    const namespace = query.get("namespace")
    if (!isName(namespace)) return refuse(400, `namespace must ${NAME_RULE}`)
    // A device asks for the owner with an empty one, and from then on names it. The first release does neither.
    const expected = query.get("owner")
    const owner = expected === null ? undefined : yield* Effect.promise(() => ownerOf(user))
    if (expected && expected !== owner) return refuse(412, "Another user is signed in")
    const write =
      request.method === "PUT" ? yield* Effect.promise(() => readWrite(request, maxBytes)) : undefined
    if (write && "refusal" in write) return write.refusal

    const { storage, stored: history } = yield* open(user, namespace, maxNamespaces)
    const key = storageKey("history", namespace)
    const subject = `Storage "${storage.name}"`
    const read = guard.run("storage", subject, storage.read(key))
    const snapshot = (text: string | undefined) => Effect.promise(() => snapshotOf(text, owner))

    let stored = yield* read
    // Reading it as a history sets a damaged history aside, and fails for one of a newer format.
    if (stored !== undefined && decodeHistory(stored) instanceof AmplifyError)
      stored = yield* Effect.andThen(history.read, read)
    const current = yield* snapshot(stored)
    if (!write) return respond(200, current)
    if (write.revision !== current.revision) return respond(409, current)

    let met = stored
    const swap = storage.update(key, (text) => ((met = text) === stored ? write.text : text))
    const tooMany = yield* guard.run(
      "storage",
      subject,
      Effect.catchCause(swap, (cause) => {
        const error = Cause.squash(cause)
        return error instanceof TooManyNamespaces ? Effect.succeed(error) : Effect.failCause(cause)
      }),
    )
    if (tooMany) return refuse(403, tooMany.message)
    return met === stored ? respond(200, yield* snapshot(write.text)) : respond(409, yield* snapshot(met))
  })

  // The cause has gone to `onError`. It may name tables or hosts, so the caller does not get it.
  return (request) =>
    guard.promise(
      Effect.catchCause(handle(request), () => Effect.succeed(refuse(503, "The history is unavailable"))),
    )
}
