// Files that hold the same rows, such as an export beside its own .gz, or two exports that overlap.
import type { Database } from "./database.js"
import { UNUSABLE, USER } from "./events-table.js"
import { DAY } from "./outliers.js"

/** One day of a file. Its checksum depends neither on the order of the rows nor on the kind of file. */
interface Day {
  readonly checksum: string
  readonly rows: number
}

export interface FileDays {
  readonly path: string
  readonly days: ReadonlyArray<Day>
}

/** The days of the file that was loaded last. Rows with an ID are left out, since their duplicates are removed. */
export const daysFrom = ({ query }: Database, firstRow: number): Promise<Array<Day>> =>
  query<Day>(
    `SELECT sum(hash(${USER}, event, at_ms))::VARCHAR AS checksum, count(*)::DOUBLE AS rows FROM events
     WHERE rowid >= ${firstRow} AND id IS NULL AND NOT ${UNUSABLE} GROUP BY floor(at_ms / ${DAY})`,
  )

const rowsOf = (days: ReadonlyArray<Day>) => days.reduce((sum, { rows }) => sum + rows, 0)

/** One warning at most, since a copied folder may hold hundreds of files. */
export const repeatedFilesWarning = (files: ReadonlyArray<FileDays>): Array<string> => {
  const firstWith = new Map<string, string>()
  const [first, ...others] = files.flatMap(({ path, days }) => {
    const original = days.map(({ checksum }) => firstWith.get(checksum)).find(Boolean)
    const repeated = days.filter(({ checksum }) => firstWith.get(checksum) === original)
    for (const { checksum } of days) if (!firstWith.has(checksum)) firstWith.set(checksum, path)
    return original
      ? { path, original, rows: rowsOf(repeated), isWhole: repeated.length === days.length }
      : []
  })
  if (!first) return []
  const { path, original, rows, isWhole } = first
  const extent = isWhole ? "Every row of" : `At least ${rows.toLocaleString("en")} of the rows of`
  const more = others.length === 1 ? "1 more file repeats" : `${others.length} more files repeat`
  return [
    `${extent} ${path} ${isWhole || rows === 1 ? "is" : "are"} also in ${original}. Those rows are counted twice, so the figures are wrong. ` +
      `Remove one of the files, or the rows that they share.${others.length > 0 ? ` ${more} another too.` : ""}`,
  ]
}
