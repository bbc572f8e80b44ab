// Files that hold the same rows, such as an export beside its own .gz, or two exports that overlap.
import { DAY } from "../day.js"
import type { Database } from "./database.js"
import { UNUSABLE, USER } from "./events-table.js"

/**
 * Files that divide an export between them may match on a quiet day by chance. So at least this share of the rows
 * must match, on the days that both files have.
 */
const BEYOND_CHANCE = 0.25

/** One day of a file. Its checksum depends neither on the order of the rows nor on the kind of file. */
interface Day {
  readonly day: number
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
    `SELECT floor(at_ms / ${DAY}) AS day, sum(hash(${USER}, event, at_ms))::VARCHAR AS checksum, count(*)::DOUBLE AS rows FROM events
     WHERE rowid >= ${firstRow} AND id IS NULL AND NOT ${UNUSABLE} GROUP BY ALL`,
  )

const rowsOf = (days: ReadonlyArray<Day>) => days.reduce((sum, { rows }) => sum + rows, 0)

const repetition = (copy: FileDays, original: FileDays) => {
  const checksums = new Map(original.days.map(({ day, checksum }) => [day, checksum]))
  const shared = copy.days.filter(({ day }) => checksums.has(day))
  const rows = rowsOf(shared.filter(({ day, checksum }) => checksums.get(day) === checksum))
  if (rows < rowsOf(shared) * BEYOND_CHANCE) return []
  return { path: copy.path, original: original.path, rows, isWhole: rows === rowsOf(copy.days) }
}

/** One warning at most, since a copied folder may hold hundreds of files. */
export const repeatedFilesWarning = (files: ReadonlyArray<FileDays>): Array<string> => {
  const firstWith = new Map<string, FileDays>()
  const [first, ...others] = files.flatMap((file) => {
    const originals = new Set(file.days.flatMap(({ checksum }) => firstWith.get(checksum) ?? []))
    for (const { checksum } of file.days) if (!firstWith.has(checksum)) firstWith.set(checksum, file)
    return [...originals].flatMap((original) => repetition(file, original)).slice(0, 1)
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
