// The API's query strings.
import { Effect, Schema } from "effect"
import { HttpServerRequest } from "effect/http"
import { type CommentFilter, STATUSES } from "../domain/comment.js"
import { repairText } from "../http/json-body.js"

const DAY_MS = 86_400_000

const isDay = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && (new Date(text).toJSON() ?? "").startsWith(text)

const Day = Schema.String.check(Schema.makeFilter(isDay, { expected: "a day such as 2026-12-31" }))
const wholeNumber = (minimum: number, maximum: number) =>
  Schema.FiniteFromString.check(Schema.isInt(), Schema.isBetween({ minimum, maximum }))

export const ResultQuery = Schema.Struct({
  version: Schema.optionalKey(Schema.String),
  from: Schema.optionalKey(Day),
  to: Schema.optionalKey(Day),
})

export const CommentQuery = Schema.Struct({
  ...ResultQuery.fields,
  q: Schema.optionalKey(Schema.String),
  status: Schema.optionalKey(Schema.Literals([...STATUSES, "all"])),
  rating: Schema.optionalKey(wholeNumber(0, 10)),
  limit: Schema.optionalKey(wholeNumber(1, 200)),
  cursor: Schema.optionalKey(Schema.String),
})

/** The request's query. A parameter that is empty, as a form sends it, is left out. */
export const parameters: Effect.Effect<
  Record<string, string>,
  never,
  HttpServerRequest.HttpServerRequest
> = Effect.map(HttpServerRequest.HttpServerRequest, ({ url }) => {
  const given = [...new URLSearchParams(/\?.*/.exec(url)?.[0])].filter(([, value]) => value !== "")
  return Object.fromEntries(given.map(([name, value]) => [name, repairText(value)]))
})

export const filterOf = ({
  q,
  status,
  version,
  rating,
  from,
  to,
}: typeof CommentQuery.Type): CommentFilter => ({
  search: q,
  status: status === "all" ? undefined : status,
  appVersion: version,
  rating,
  from: from === undefined ? undefined : Date.parse(from),
  to: to === undefined ? undefined : Date.parse(to) + DAY_MS,
})
