// The API's query strings.
import { Effect, Schema, SchemaIssue } from "effect"
import { HttpServerRequest } from "effect/http"
import { restorePluses } from "../domain/address.js"
import { type CommentFilter, STATUSES } from "../domain/comment.js"
import { DAY } from "../domain/day.js"
import { repairText } from "../http/json-body.js"
import { Refusal } from "../http/refusal.js"

const isDay = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) && (new Date(text).toJSON() ?? "").startsWith(text)

const Day = Schema.String.check(Schema.makeFilter(isDay))
const wholeNumber = (minimum: number, maximum: number) =>
  Schema.FiniteFromString.check(Schema.isInt(), Schema.isBetween({ minimum, maximum }))

export const ResultQuery = Schema.Struct({
  version: Schema.optionalKey(Schema.String),
  from: Schema.optionalKey(Day),
  to: Schema.optionalKey(Day),
})

export const AuthorQuery = Schema.Struct({
  contact: Schema.optionalKey(Schema.String),
  user: Schema.optionalKey(Schema.String),
})

export const CommentQuery = Schema.Struct({
  ...ResultQuery.fields,
  ...AuthorQuery.fields,
  q: Schema.optionalKey(Schema.String),
  status: Schema.optionalKey(Schema.Literals([...STATUSES, "all"])),
  rating: Schema.optionalKey(wholeNumber(0, 10)),
  limit: Schema.optionalKey(wholeNumber(1, 200)),
  cursor: Schema.optionalKey(Schema.String),
})

const EXPECTED: Readonly<Record<string, string>> = {
  from: "a day such as 2026-12-31",
  to: "a day such as 2026-12-31",
  status: `${STATUSES.join(", ")} or all`,
  rating: "a whole number from 0 to 10",
  limit: "a whole number from 1 to 200",
}

/** One sentence that names the parameter which a query's schema refused. */
export const whatIsWrong = ({ issue }: Schema.SchemaError): string => {
  const name = String(SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues[0]?.path?.[0])
  return EXPECTED[name] ? `\`${name}\` must be ${EXPECTED[name]}.` : `\`${name}\` is missing or not valid.`
}

const allParameters = Effect.map(HttpServerRequest.HttpServerRequest, ({ url }) => [
  ...new URLSearchParams(/\?.*/.exec(url)?.[0]),
])

/** The request's query. A parameter that is empty, as a form sends it, is left out. */
export const parameters: Effect.Effect<
  Record<string, string>,
  never,
  HttpServerRequest.HttpServerRequest
> = Effect.map(allParameters, (all) =>
  Object.fromEntries(
    all
      .filter(([, value]) => value !== "")
      .map(([name, value]) => [name, repairText(name === "contact" ? restorePluses(value) : value)]),
  ),
)

const badRequest = (message: string) => new Refusal({ status: 400, message })

/** The query of an API call. It refuses what it would have to ignore, which would list or erase more than was meant. */
export const apiQuery = <A, I>(
  schema: Schema.Codec<A, I> & { readonly fields: object },
): Effect.Effect<A, Refusal, HttpServerRequest.HttpServerRequest> =>
  Effect.gen(function* () {
    const seen = new Set<string>()
    for (const [name, value] of yield* allParameters) {
      if (!Object.hasOwn(schema.fields, name))
        return yield* badRequest(`\`${name}\` is not a parameter of this route.`)
      if (seen.has(name)) return yield* badRequest(`\`${name}\` must be given only once.`)
      if (name in AuthorQuery.fields && value === "")
        return yield* badRequest(`\`${name}\` must not be empty.`)
      seen.add(name)
    }
    return yield* Schema.decodeUnknownEffect(schema)(yield* parameters).pipe(
      Effect.mapError((error) => badRequest(whatIsWrong(error))),
    )
  })

export const filterOf = ({
  q,
  status,
  version,
  rating,
  contact,
  user,
  from,
  to,
}: typeof CommentQuery.Type): CommentFilter => ({
  search: q,
  status: status === "all" ? undefined : status,
  appVersion: version,
  rating,
  contact,
  user,
  from: from === undefined ? undefined : Date.parse(from),
  to: to === undefined ? undefined : Date.parse(to) + DAY,
})
