// Reads every file into one table, `events`, without the rows that are unusable or repeated.
import { AmplifyError } from "@amplify/core"
import type { InputOptions } from "../options.js"
import { inputError } from "../input-error.js"
import type { SimulationResult } from "../result.js"
import { csvTable } from "./csv.js"
import type { Database } from "./database.js"
import { insertion, SCHEMA } from "./events-table.js"
import { jsonTable, looksLikeJson } from "./json.js"
import { parquetTable } from "./parquet.js"
import { reconcile } from "./reconcile.js"
import { skippedIn } from "./skipped.js"
import { checkWhole, filesIn, openSource, rewritten, type Source } from "./source.js"
import { checkTimeFormat, readUnusualTimes } from "./times.js"

export type Loaded = Pick<SimulationResult, "formats" | "duplicates" | "skipped">

const tableOf = (database: Database, source: Source, options: InputOptions) => {
  const { head } = source
  if (head === undefined) return parquetTable(database, source, options)
  return looksLikeJson(head) ? jsonTable(database, source, head, options) : csvTable(source, head, options)
}

const loadFile = async (database: Database, file: string, options: InputOptions) => {
  const source = await openSource(file, database.folder, options.encoding)
  if (source.head?.trim() === "") return { skipped: [] }
  const [start] = await database.query<{ row: number }>(
    "SELECT coalesce(max(rowid) + 1, 0)::DOUBLE AS row FROM events",
  )
  const insert = async (from: Source) => {
    const table = await tableOf(database, from, options)
    await database.query(insertion(table, options.timeFormat))
    return table.format.name
  }
  const insertAnyhow = () =>
    insert(source).catch(async (cause) => {
      // Its line ends or its encoding may change further on than was looked at.
      if (cause instanceof AmplifyError || source.head === undefined) throw cause
      return insert(await rewritten(source, database.folder))
    })
  const [inserted, whole] = await Promise.allSettled([insertAnyhow(), checkWhole(source)])
  if (whole.status === "rejected") throw whole.reason
  if (inserted.status === "rejected") throw inserted.reason
  await readUnusualTimes(database, start!.row, file, options.timeFormat)
  return { format: inserted.value, skipped: await skippedIn(database, start!.row, file) }
}

export const load = async (
  database: Database,
  options: InputOptions,
  onFile: (share: number) => void,
): Promise<Loaded> => {
  checkTimeFormat(options.timeFormat)
  const files = filesIn(options.files)
  await database.query(SCHEMA)
  const results = []
  for (const [index, file] of files.entries()) {
    onFile(index / files.length)
    try {
      results.push(await loadFile(database, file, options))
    } catch (cause) {
      // DuckDB follows its first line with pages of settings.
      throw cause instanceof AmplifyError
        ? cause
        : inputError(
            `${file} cannot be read: ${`${(cause as Error).message}`.replace(/^[\w ]+ Error: |\n.*/gs, "")}`,
          )
    }
  }
  const skipped = results.flatMap((result) => result.skipped)
  const [first] = skipped.map(({ file, reason, text }) => ({ file, reason, text }))
  return {
    formats: [...new Set(results.flatMap((result) => result.format ?? []))],
    duplicates: await reconcile(database),
    skipped: { rows: skipped.reduce((sum, { count }) => sum + count, 0), first },
  }
}
