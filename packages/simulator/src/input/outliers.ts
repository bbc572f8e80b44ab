// A device with a wrong clock stamps its rows 1970, 2000 or 2037, and such a row would become the user's install.
import { DAY } from "../day.js"
import type { Database } from "./database.js"
import { UNUSABLE } from "./events-table.js"
import type { Skipped } from "./skipped.js"

/** Days without any row that set two stretches apart. */
const GAP = 365
/** A stretch is a wrong clock's if it has less than this share of the rows, or is this many days from the main one. */
const [FEW, FAR] = [0.01, 3650]

interface Stretch {
  readonly from: number
  to: number
  rows: number
}

const stretchesIn = async ({ query }: Database) => {
  const days = await query<{ day: number; rows: number }>(
    `SELECT floor(at_ms / ${DAY}) AS day, count(*)::DOUBLE AS rows FROM events WHERE NOT ${UNUSABLE} GROUP BY ALL ORDER BY day`,
  )
  const stretches: Array<Stretch> = []
  for (const { day, rows } of days) {
    const last = stretches.at(-1)
    if (last && day - last.to <= GAP) Object.assign(last, { to: day, rows: last.rows + rows })
    else stretches.push({ from: day, to: day, rows })
  }
  return stretches
}

/** Marks the rows that lie far from the rest as having no time. `fileAt` gives the file that a row came from. */
export const skipOutliers = async (
  database: Database,

  fileAt: (row: number) => string,
): Promise<Array<Skipped>> => {
  const stretches = await stretchesIn(database)
  const all = stretches.reduce((sum, { rows }) => sum + rows, 0)
  const weight = ({ to, rows }: Stretch) => (to < GAP ? 0 : rows)
  const [main, ...others] = stretches.toReversed().sort((a, b) => weight(b) - weight(a))
  const outliers = others.filter(
    ({ from, to, rows }) => rows < all * FEW || Math.max(from - main!.to, main!.from - to) > FAR,
  )
  if (outliers.length === 0) return []

  const isOutlier = `NOT ${UNUSABLE} AND EXISTS (FROM (VALUES ${outliers.map(({ from, to }) => `(${from}, ${to})`).join()}) days(low, high)
    WHERE floor(at_ms / ${DAY}) BETWEEN low AND high)`
  const found = await database.query<{ count: number; row: number; text: string }>(
    `SELECT count(*)::DOUBLE AS count, min(rowid)::DOUBLE AS row,
       arg_min(concat(event, ', ', epoch_ms(at_ms::BIGINT)), rowid) AS text FROM events WHERE ${isOutlier} HAVING count(*) > 0`,
  )
  await database.query(`UPDATE events SET at_ms = NULL WHERE ${isOutlier}`)
  return found.map(({ count, row, text }) => ({
    count,
    file: fileAt(row),
    reason: "its time is far from all the others",
    text,
  }))
}
