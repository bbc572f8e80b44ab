// The index from terms to the positions of comments: FTS5 on SQLite, and GIN on PostgreSQL.
import { Effect } from "effect"
import type { SqlClient } from "effect/sql"
import type { Integer, Work } from "../database/database.js"
import { valuesOf } from "../database/values.js"

type Terms = ReadonlyArray<number>

/** Positions from `from` up to, but without, `before`. */
export interface Range {
  readonly from: number
  readonly before: number
}

/** What one look through a range found. */
export interface Hits {
  /** Highest first. */
  readonly positions: ReadonlyArray<number>
  /** The lowest position that was looked at, if the look ended before the range did. */
  readonly last: number | undefined
}

export interface SearchIndex {
  add(entries: ReadonlyArray<{ readonly position: number; readonly terms: Terms }>): Work<unknown>
  remove(positions: ReadonlyArray<number>): Work<unknown>
  /** The highest positions that have all the terms. */
  find(terms: Terms, range: Range, limit: number): Work<Hits>
}

type Found = { readonly position: Integer }

/** The hits of a query that asked for `limit` rows. */
export const hitsOf = (rows: ReadonlyArray<Found>, limit: number): Hits => {
  const positions = rows.map(({ position }) => Number(position))
  return { positions, last: positions[limit - 1] }
}

// `node:sqlite` binds a number as a float, and FTS5 seeks only to an integer, so positions go as bigints.
const fts5 = (sql: SqlClient.SqlClient): SearchIndex => ({
  add: (entries) =>
    sql`INSERT INTO amplify_search ${valuesOf(
      sql,
      entries
        // FTS5 writes a new segment whenever a row comes out of order.
        .toSorted((a, b) => a.position - b.position)
        .map(({ position, terms }) => ({ rowid: BigInt(position), terms: terms.join(" ") })),
    )}`,
  remove: (positions) =>
    Effect.forEach(
      positions.toSorted((a, b) => a - b),
      (position) => sql`DELETE FROM amplify_search WHERE rowid = ${BigInt(position)}`,
    ),
  // FTS5 checks `from` only at a match, so searching in narrow ranges would not shorten a search that has none.
  find: (terms, { from, before }, limit) =>
    Effect.map(
      sql<Found>`
        SELECT rowid AS position FROM amplify_search
        WHERE amplify_search MATCH ${terms.join(" ")} AND rowid >= ${BigInt(from)} AND rowid < ${BigInt(before)}
        ORDER BY rowid DESC LIMIT ${limit}`,
      (rows) => hitsOf(rows, limit),
    ),
})

/** Terms that one comment in this many has are found sooner by reading the newest rows than through GIN. */
const COMMON = 100
const arrayOf = (terms: Terms) => `{${terms.join(",")}}`

// GIN gives its rows in no order, and left to itself the planner may read the whole table for a rare term.
const gin = (sql: SqlClient.SqlClient): SearchIndex => ({
  add: (entries) =>
    sql`INSERT INTO amplify_search ${valuesOf(
      sql,
      entries.map(({ position, terms }) => ({ position, terms: arrayOf(terms) })),
    )}`,
  remove: (positions) => sql`DELETE FROM amplify_search WHERE ${sql.in("position", positions)}`,
  find: Effect.fnUntraced(function* (terms, { from, before }, limit) {
    const isInRange = sql`position >= ${from} AND position < ${before}`
    const hasTerms = sql`terms @> ${arrayOf(terms)}::integer[]`
    const recent = yield* sql<Found>`
      SELECT position FROM (
        SELECT * FROM amplify_search WHERE ${isInRange} ORDER BY position DESC LIMIT ${limit * COMMON}
      ) AS recent WHERE ${hasTerms} ORDER BY position DESC LIMIT ${limit}`
    if (recent.length === limit) return hitsOf(recent, limit)
    return hitsOf(
      yield* sql<Found>`
        WITH found AS MATERIALIZED (SELECT position FROM amplify_search WHERE ${hasTerms} AND ${isInRange})
        SELECT position FROM found ORDER BY position DESC LIMIT ${limit}`,
      limit,
    )
  }),
})

/** The index of the database that a client talks to. */
export const searchIndexOf = (sql: SqlClient.SqlClient): SearchIndex =>
  sql.onDialectOrElse({ pg: () => gin(sql), orElse: () => fts5(sql) })
