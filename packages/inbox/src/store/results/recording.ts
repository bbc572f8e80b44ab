import { Effect } from "effect"
import type { SqlClient } from "effect/sql"
import { dayOf } from "../../domain/day.js"
import type { NewResult } from "../../domain/result.js"
import type { Integer } from "../database/database.js"
import { valuesOf } from "../database/values.js"
import { outcomeNames } from "./outcomes.js"
import { addTo, ALL_VERSIONS, type Tally, tallyOf } from "./tally.js"

const toRow = (result: NewResult) => ({
  id: result.id,
  revision: result.revision as Integer,
  flow: result.flow,
  shown_at: result.shownAt as Integer,
  opinion: result.opinion ?? null,
  rating: result.rating ?? null,
  scale: result.scale ?? null,
  outcome: result.outcome,
  app_version: result.appVersion ?? null,
  os: result.os ?? null,
  locale: result.locale ?? null,
})
type ResultRow = ReturnType<typeof toRow>

/** As much of a stored result as is counted. */
const fromRow = (row: ResultRow): NewResult => ({
  id: row.id,
  revision: Number(row.revision),
  flow: row.flow,
  shownAt: Number(row.shown_at),
  opinion: row.opinion ?? undefined,
  rating: row.rating ?? undefined,
  scale: row.scale ?? undefined,
  outcome: row.outcome,
  appVersion: row.app_version ?? undefined,
})

/** Takes the replaced revisions out of their days' counts, and puts the new ones in. */
const moveCounts = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  replaced: ReadonlyArray<NewResult>,
  added: ReadonlyArray<NewResult>,
) {
  const nameOf = yield* outcomeNames(
    sql,
    [...replaced, ...added].map(({ outcome }) => outcome),
  )
  const days = new Map<string, { version: string; day: string; tally: Tally }>()
  const count = (result: NewResult, sign: 1 | -1) => {
    const day = dayOf(result.shownAt)
    const tally = tallyOf({ ...result, outcome: nameOf(result.outcome) })
    for (const version of result.appVersion ? [ALL_VERSIONS, result.appVersion] : [ALL_VERSIONS]) {
      if (!days.has(day + version)) days.set(day + version, { version, day, tally: {} })
      addTo(days.get(day + version)!.tally, tally, sign)
    }
  }
  for (const result of replaced) count(result, -1)
  for (const result of added) count(result, 1)

  const changed = [...days.values()]
  const stored = yield* sql<{ app_version: string; day: string; counts: string }>`
    WITH changed (app_version, day) AS (VALUES ${sql.csv(changed.map(({ version, day }) => sql`(${version}, ${day})`))})
    SELECT app_version, day, counts FROM changed JOIN amplify_result_days USING (app_version, day)`
  for (const row of stored) addTo(days.get(row.day + row.app_version)!.tally, JSON.parse(row.counts))

  const rows = changed.map(({ version, day, tally }) => ({
    app_version: version,
    day,
    shown: tally.shown ?? 0,
    counts: JSON.stringify(tally),
  }))
  yield* sql`
    INSERT INTO amplify_result_days ${valuesOf(sql, rows)}
    ON CONFLICT (app_version, day) DO UPDATE SET shown = excluded.shown, counts = excluded.counts`
})

/** Stores each result that is the highest revision of its showing so far. It needs the lock on results. */
export const recordAll = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  results: ReadonlyArray<NewResult>,
) {
  const ids = results.map(({ id }) => id)
  const rows = yield* sql<ResultRow>`SELECT * FROM amplify_results WHERE ${sql.in("id", ids)}`
  const stored = new Map(rows.map((row) => [row.id, fromRow(row)]))
  const newer = new Map<string, NewResult>()
  for (const result of results) {
    const latest = newer.get(result.id) ?? stored.get(result.id)
    if (!latest || result.revision > latest.revision) newer.set(result.id, result)
  }
  if (newer.size === 0) return

  const added = [...newer.values()]
  const replaced = [...stored.values()].filter(({ id }) => newer.has(id))
  if (replaced.length > 0) yield* sql`DELETE FROM amplify_results WHERE ${sql.in("id", [...newer.keys()])}`
  yield* sql`INSERT INTO amplify_results ${valuesOf(sql, added.map(toRow))}`
  yield* moveCounts(sql, replaced, added)
})
