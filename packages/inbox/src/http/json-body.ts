// Reads a stranger's JSON within limits, and gives only text that every database can hold.
import { ByteSize, Effect } from "effect"
import { HttpServerRequest } from "effect/http"
import { Refusal } from "./refusal.js"

const MOST_LEVELS = 32

/** Replaces NUL and halves of surrogate pairs, which PostgreSQL refuses. */
export const repairText = (text: string): string => text.replace(/[\0\p{Surrogate}]/gu, "\uFFFD")

const repair = (value: unknown): unknown => {
  if (typeof value === "string") return repairText(value)
  if (Array.isArray(value)) return value.map(repair)
  if (typeof value !== "object" || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [repairText(key), repair(inner)]))
}

/** JSON that was decoded from UTF-8 can hold such characters only as escapes. */
const mayNeedRepair = (json: string) => /\\u(0000|d[89a-f])/i.test(json)

/** Stops at the first bracket too many, before anything has been parsed. */
const isTooDeep = (json: string): boolean => {
  let depth = 0
  let isInString = false
  for (let index = 0; index < json.length; index++) {
    const character = json[index]
    if (character === '"') isInString = !isInString
    else if (isInString) index += character === "\\" ? 1 : 0
    else if (character === "]" || character === "}") depth--
    else if ((character === "[" || character === "{") && ++depth > MOST_LEVELS) return true
  }
  return false
}

const tooLarge = (mostBytes: number) =>
  new Refusal({ status: 413, message: `The body is larger than ${mostBytes} bytes.` })

export const readJson: (
  request: HttpServerRequest.HttpServerRequest,
  mostBytes: number,
) => Effect.Effect<unknown, Refusal> = Effect.fnUntraced(function* (request, mostBytes) {
  if (Number(request.headers["content-length"]) > mostBytes) return yield* tooLarge(mostBytes)
  const json = yield* request.text.pipe(
    Effect.provideService(HttpServerRequest.MaxBodySize, ByteSize.bytes(mostBytes)),
    Effect.mapError(({ reason }) =>
      reason._tag === "RequestParseError" && reason.reason === "BodyTooLarge"
        ? tooLarge(mostBytes)
        : // A client drops a comment that gets 400, and this one was only cut short.
          new Refusal({ status: 408, message: "The body did not arrive whole." }),
    ),
  )
  if (isTooDeep(json)) {
    return yield* new Refusal({ status: 422, message: `The body is nested over ${MOST_LEVELS} levels deep.` })
  }
  const value: unknown = yield* Effect.try({
    try: () => JSON.parse(json),
    catch: () => new Refusal({ status: 400, message: "The body is not JSON." }),
  })
  return mayNeedRepair(json) ? repair(value) : value
})
