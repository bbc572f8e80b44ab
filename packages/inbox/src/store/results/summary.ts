// Summaries are made from the counts of days, so their cost does not grow with the number of showings.
import { Effect } from "effect"
import type { SqlClient } from "effect/sql"
import type { ResultFilter, ResultSummary } from "../../domain/result.js"
import { comparable, type Work } from "../database/database.js"
import { addTo, ALL_VERSIONS, countsOf, type Tally } from "./tally.js"

const MOST_VERSIONS = 20
/** How many of the latest days' rows are read to find those versions. */
const MOST_ROWS = 5000

const byNumber = new Intl.Collator("en", { numeric: true }).compare
const sumOf = (days: ReadonlyArray<{ tally: Tally }>) =>
  countsOf(days.reduce<Tally>((total, { tally }) => addTo(total, tally), {}))

export const summarise: (sql: SqlClient.SqlClient, filter: ResultFilter) => Work<ResultSummary> =
  Effect.fnUntraced(function* (sql, { from = "0000-01-01", to = "9999-12-31", appVersion }) {
    const isInRange = sql`day >= ${comparable(from)} AND day <= ${comparable(to)} AND shown > 0`

    const daysOf = (version: string) =>
      Effect.map(
        sql<{ day: string; counts: string }>`
          SELECT day, counts FROM amplify_result_days
          WHERE app_version = ${comparable(version)} AND ${isInRange} ORDER BY day`,
        (rows) => rows.map(({ day, counts }) => ({ day, tally: JSON.parse(counts) as Tally })),
      )

    // Within a day the most shown come first, so that a flood of made-up versions does not hide the real ones.
    const latestVersions = Effect.map(
      sql<{ app_version: string }>`
        SELECT app_version FROM amplify_result_days WHERE app_version <> ${ALL_VERSIONS} AND ${isInRange}
        ORDER BY day DESC, shown DESC, app_version DESC LIMIT ${MOST_ROWS}`,
      (rows) => [...new Set(rows.map((row) => row.app_version))].slice(0, MOST_VERSIONS),
    )

    const days = yield* daysOf(appVersion || ALL_VERSIONS)
    const versions = []
    for (const version of appVersion ? [appVersion] : yield* latestVersions) {
      yield* Effect.yieldNow
      const own = appVersion ? days : yield* daysOf(version)
      const last = own.at(-1)
      if (last) versions.push({ lastDay: last.day, counts: { appVersion: version, ...sumOf(own) } })
    }
    versions.sort(
      (a, b) => byNumber(b.lastDay, a.lastDay) || byNumber(b.counts.appVersion, a.counts.appVersion),
    )

    return {
      ...sumOf(days),
      days: days.map(({ day, tally }) => ({ day, ...countsOf(tally) })),
      versions: versions.map(({ counts }) => counts),
    }
  })
