// Adds one file's rows to the table `events`.
import { AmplifyError } from "@amplify/core"
import type { InputOptions } from "../options.js"
import type { InputFile } from "../result.js"
import { csvTable } from "./csv.js"
import { type Database, isDiskFull } from "./database.js"
import { insertion } from "./events-table.js"
import { jsonTable, looksLikeJson } from "./json.js"
import { longLinesIn, TOO_LONG, without } from "./long-lines.js"
import { parquetTable } from "./parquet.js"
import { DROP_REJECTS, type Skipped, skippedIn } from "./skipped.js"
import { checkWhole, openSource, rewritten, type Source } from "./source.js"
import { readUnusualTimes } from "./times.js"

export interface LoadedFile {
  readonly file: InputFile
  /** All of its columns. */
  readonly names: ReadonlyArray<string>
  /** Where its rows begin in `events`. */
  readonly firstRow: number
  readonly skipped: ReadonlyArray<Skipped>
}

const tableOf = (database: Database, source: Source, options: InputOptions) => {
  const { head } = source
  if (head === undefined) return parquetTable(database, source, options)
  return looksLikeJson(head) ? jsonTable(database, source, head, options) : csvTable(source, head, options)
}

const insert = async (database: Database, source: Source, options: InputOptions) => {
  const attempt = async (from: Source) => {
    const table = await tableOf(database, from, options)
    await database.query(insertion(table, options.timeFormat))
    return table.format
  }
  return attempt(source).catch(async (cause) => {
    // Its line ends or its encoding may change further on than was looked at.
    if (cause instanceof AmplifyError || isDiskFull(cause) || source.head === undefined) throw cause
    return attempt(await rewritten(source, database.folder))
  })
}

/** Reads the file to its end, beside DuckDB, for the faults that DuckDB passes over. */
const inspect = async (source: Source) => {
  if (source.head !== undefined && !looksLikeJson(source.head)) return longLinesIn(source)
  await checkWhole(source)
  return []
}

/** It is undefined for an empty file. */
export const loadFile = async (
  database: Database,
  path: string,
  options: InputOptions,
): Promise<LoadedFile | undefined> => {
  const source = await openSource(path, database.folder, options.encoding)
  if (source.head?.trim() === "") return undefined
  const [start] = await database.query<{ row: number }>(
    "SELECT coalesce(max(rowid) + 1, 0)::DOUBLE AS row FROM events",
  )
  const firstRow = start!.row

  const inserting = insert(database, source, options)
  const [, inspected] = await Promise.allSettled([inserting, inspect(source)])
  if (inspected.status === "rejected") throw inspected.reason
  const longLines = inspected.value
  const insertAgain = async () => {
    await database.query(`DELETE FROM events WHERE rowid >= ${firstRow}; ${DROP_REJECTS}`)
    return insert(database, await without(source, longLines, database.folder), options)
  }
  const {
    name: format,
    used: columns,
    names,
    alternatives,
  } = await (longLines.length > 0 ? insertAgain() : inserting)

  await readUnusualTimes(database, firstRow, path, options.timeFormat)
  const tooLong = longLines.slice(0, 1).map(([byte]) => ({
    count: longLines.length,
    file: path,
    reason: `the line at byte ${byte} ${TOO_LONG}`,
    text: "",
  }))
  return {
    file: { path, format, columns, alternatives },
    names,
    firstRow,
    skipped: [...tooLong, ...(await skippedIn(database, firstRow, path))],
  }
}
