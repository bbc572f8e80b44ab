import { Clock, Effect, Schema } from "effect"
import { DAY, dayOf } from "../../domain/day.js"
import type { ResultFilter } from "../../domain/result.js"
import { Results } from "../../store/results.js"
import { currentFrame, pageResponse, query } from "../respond.js"
import { sampleResults } from "../samples/sample-results.js"
import { timelineOf } from "./counts.js"
import { PERIODS, resultsPage } from "./results-page.js"

const Query = Schema.Struct({
  period: Schema.optional(Schema.Literals(PERIODS)),
  version: Schema.optional(Schema.String),
})

export const showResults = Effect.gen(function* () {
  const results = yield* Results
  const { period = "30", version } = yield* query(Query)
  const frame = yield* currentFrame
  const now = yield* Clock.currentTimeMillis
  const today = dayOf(now)
  const from = period === "all" ? undefined : dayOf(now - (Number(period) - 1) * DAY)

  // The first real result ends the samples.
  const isSample = frame.hasSamples && (yield* results.summarise({})).shown === 0
  const summarise = (filter: ResultFilter) =>
    isSample ? Effect.succeed(sampleResults(filter, now)) : results.summarise(filter)
  const ofAllVersions = yield* summarise({ from })
  const summary = version ? yield* summarise({ from, appVersion: version }) : ofAllVersions

  // A device whose clock is a little ahead can report tomorrow.
  const latest = summary.days.at(-1)?.day ?? today
  const timeline = timelineOf(
    summary.days,
    from ?? summary.days[0]?.day ?? today,
    latest > today ? latest : today,
  )
  const versions = ofAllVersions.versions.map(({ appVersion }) => appVersion)
  return pageResponse(resultsPage(frame, { period, version, versions, summary, timeline, isSample }))
})
