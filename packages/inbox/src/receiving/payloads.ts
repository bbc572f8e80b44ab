// What clients post. A client drops what is refused, so a field that is odd is left out and the rest is kept.
import { Effect, Predicate, Schema } from "effect"
import type { NewComment } from "../domain/comment.js"
import { DAY } from "../domain/day.js"
import type { NewResult } from "../domain/result.js"

const EARLIEST_SHOWING = Date.UTC(2020, 0)
const LATEST_TIME = Date.UTC(9999, 0)

const lenient = <S extends Schema.Top>(schema: S) =>
  Schema.optionalKey(schema.pipe(Schema.catchDecoding(() => Effect.succeedNone)))

const Name = Schema.NonEmptyString.check(Schema.isMaxLength(200))
const Scale = Schema.Literals([5, 10])
const AnyObject = Schema.declare(Predicate.isObject)

const Feedback = Schema.Struct({
  id: Name,
  comment: Schema.String,
  rating: lenient(Schema.Int),
  scale: lenient(Scale),
  outlet: lenient(Name),
  namespace: lenient(Name),
  showingId: lenient(Name),
  contact: lenient(Schema.NonEmptyString.check(Schema.isMaxLength(1000))),
  owner: lenient(Name),
  createdAt: lenient(Name),
  facts: lenient(AnyObject),
  context: lenient(AnyObject),
})

const AppFacts = Schema.Struct({ name: lenient(Name), versionName: lenient(Name) })

const ShowingResult = Schema.Struct({
  id: Name,
  revision: Schema.Int.check(Schema.isBetween({ minimum: 0, maximum: 2 ** 31 - 1 })),
  flow: lenient(Name),
  shownAt: lenient(Name),
  opinion: lenient(Schema.Literals(["positive", "critical"])),
  rating: lenient(Schema.Int),
  scale: lenient(Scale),
  outcome: lenient(Schema.NonEmptyString.check(Schema.isMaxLength(40))),
  appVersion: lenient(Name),
  os: lenient(Name),
  locale: lenient(Name),
})

const decodeFeedback = Schema.decodeUnknownEffect(Feedback)
const decodeApp = Schema.decodeUnknownSync(AppFacts)
const decodeShowingResult = Schema.decodeUnknownEffect(ShowingResult)

const ratingOn = (scale: 5 | 10 = 5, rating?: number) =>
  rating !== undefined && rating >= (scale === 5 ? 1 : 0) && rating <= scale ? { rating, scale } : {}

const timeWithin = (earliest: number, latest: number, text = "") => {
  const time = Date.parse(text)
  return time >= earliest && time <= latest ? time : undefined
}

/** The comment in a body that was received at `now`, and the `owner` that it names. */
export const decodeComment = (
  body: unknown,
  now: number,
): Effect.Effect<{ comment: NewComment; owner?: string }, Schema.SchemaError> =>
  Effect.map(decodeFeedback(body), ({ rating, scale, owner, createdAt, facts = {}, ...fields }) => {
    const app = Predicate.isObject(facts.app) ? decodeApp(facts.app) : {}
    const comment = {
      ...fields,
      ...ratingOn(scale, rating),
      appName: app.name,
      appVersion: app.versionName,
      createdAt: new Date(timeWithin(0, LATEST_TIME, createdAt) ?? now).toISOString(),
      receivedAt: new Date(now).toISOString(),
      facts,
    }
    return { comment, owner }
  })

/** The result in a body that was received at `now`. */
export const decodeResult = (body: unknown, now: number): Effect.Effect<NewResult, Schema.SchemaError> =>
  Effect.map(decodeShowingResult(body), ({ rating, scale, shownAt, ...fields }) => ({
    flow: "unknown",
    outcome: "pending",
    ...fields,
    ...ratingOn(scale, rating),
    shownAt: timeWithin(EARLIEST_SHOWING, now + DAY, shownAt) ?? now,
  }))
