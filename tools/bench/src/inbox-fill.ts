// Fills an inbox's SQLite file with a year of invented comments and results, far faster than posting them.
import { DatabaseSync } from "node:sqlite"
import { Effect, Layer } from "effect"
import { dayOf } from "../../../packages/inbox/src/domain/day.js"
import type { NewResult } from "../../../packages/inbox/src/domain/result.js"
import { positionAt, toRow } from "../../../packages/inbox/src/store/comments/rows.js"
import { storeLayer } from "../../../packages/inbox/src/store/layer.js"
import { addTo, ALL_VERSIONS, type Tally, tallyOf } from "../../../packages/inbox/src/store/results/tally.js"
import { termsOf } from "../../../packages/inbox/src/store/search/terms.js"

const YEAR = 365 * 86_400_000
const VERSIONS = 24
const WORDS =
  `the app is very slow when open my notes and sync does not work on this phone after last update please
  add dark mode love it but export fails every time search button screen keeps freezing login photos`.split(
    /\s+/,
  )

let seed = 1
const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit

/** A quarter say "crashes" and another quarter "battery". Only the oldest three say "zeppelin". */
const textOf = (index: number) =>
  [
    ...Array.from({ length: 12 }, () => WORDS[below(WORDS.length)]),
    `note${below(50_000)}`,
    ["crashes", "battery", "today", "again"][index % 4],
    ...(index < 3 ? ["zeppelin"] : []),
  ].join(" ")

const addComments = (database: DatabaseSync, total: number, start: number) => {
  const insert = database.prepare("INSERT INTO amplify_comments VALUES (?, ?, ?, ?, ?, NULL, NULL)")
  const index = database.prepare("INSERT INTO amplify_search (rowid, terms) VALUES (?, ?)")
  for (let n = 0; n < total; n++) {
    const time = start + Math.floor((n / total) * YEAR)
    const receivedAt = new Date(time).toISOString()
    const appVersion = `1.${Math.floor((n / total) * VERSIONS)}`
    const comment = {
      ...{ id: `comment-${1e7 + n}`, comment: textOf(n), rating: 1 + below(5), scale: 5 as const },
      ...{ appName: "Notes", appVersion, createdAt: receivedAt, receivedAt },
      facts: { app: { name: "Notes", id: "com.example.notes", versionName: appVersion }, os: "android" },
    }
    const status = n < 10 ? "spam" : "open"
    const position = BigInt(positionAt(time))
    insert.run(position, comment.id, status, comment.comment, toRow(comment, 0).details)
    index.run(position, termsOf({ ...comment, status }).join(" "))
  }
  database.exec(`
    INSERT INTO amplify_comment_statuses SELECT status, count(*) FROM amplify_comments GROUP BY 1;
    INSERT INTO amplify_comment_versions
      SELECT details ->> 'appVersion', count(*), max(position) FROM amplify_comments GROUP BY 1`)
}

const addResults = (database: DatabaseSync, total: number, start: number) => {
  const insert = database.prepare(
    "INSERT INTO amplify_results VALUES (?, 1, 'stars', ?, NULL, ?, 5, ?, ?, 'ios', 'en')",
  )
  const days = new Map<string, Tally>()
  for (let n = 0; n < total; n++) {
    const result = {
      ...{ id: `result-${1e7 + n}`, revision: 1, flow: "stars", rating: 1 + below(5), scale: 5 as const },
      shownAt: start + Math.floor((n / total) * YEAR),
      outcome: ["review", "feedback", "declined", "later", "dismissed"][below(5)]!,
      // Users stay on old versions for a while.
      appVersion: `1.${Math.max(0, Math.floor((n / total) * VERSIONS) - below(6))}`,
    } satisfies NewResult
    insert.run(result.id, result.shownAt, result.rating, result.outcome, result.appVersion)
    const [day, tally] = [dayOf(result.shownAt), tallyOf(result)]
    for (const key of [`${ALL_VERSIONS} ${day}`, `${result.appVersion} ${day}`])
      days.set(key, addTo(days.get(key) ?? {}, tally))
  }
  const insertDay = database.prepare("INSERT INTO amplify_result_days VALUES (?, ?, ?, ?)")
  for (const [key, tally] of days) insertDay.run(...key.split(" "), tally.shown!, JSON.stringify(tally))
}

/** Makes a database with this many comments, and as many results. */
export const fillInbox = async (path: string, total: number): Promise<void> => {
  await Effect.runPromise(Effect.scoped(Layer.build(storeLayer(path))))
  const database = new DatabaseSync(path)
  database.exec("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA cache_size = -200000; BEGIN")
  addComments(database, total, Date.now() - YEAR)
  addResults(database, total, Date.now() - YEAR)
  database.exec("COMMIT")
  database.close()
}
