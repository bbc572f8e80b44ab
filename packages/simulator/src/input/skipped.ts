// The rows of a file that could not be used.
import { excerpt, inputError } from "../input-error.js"
import type { SkippedRow } from "../result.js"
import type { Database } from "./database.js"
import { UNUSABLE } from "./events-table.js"
import { TOO_LONG } from "./long-lines.js"
import { notUtf8 } from "./source.js"

/** A number of rows, and the first of them. */
export type Skipped = SkippedRow & { readonly count: number }

export const DROP_REJECTS = "DROP TABLE IF EXISTS reject_errors; DROP TABLE IF EXISTS reject_scans"

/** The lines that were no CSV rows. */
const takeRejects = async ({ query }: Database, file: string): Promise<Array<Skipped>> => {
  const tables = await query("FROM duckdb_tables() WHERE table_name = 'reject_errors'")
  if (tables.length === 0) return []
  const rejects = await query<{
    count: number
    line: number
    text: string
    isEncoding: boolean
    isTooLong: boolean
    openQuote: number | null
  }>(
    `SELECT count(DISTINCT line)::DOUBLE AS count, min(line)::DOUBLE AS line, arg_min(csv_line, line) AS text,
       bool_or(error_type = 'INVALID ENCODING') AS "isEncoding", arg_min(error_type, line) = 'LINE SIZE OVER MAXIMUM' AS "isTooLong",
       (min(line) FILTER (regexp_matches(csv_line, '"[^"]*\\n[^"]*[^"\\s][^"]*$')))::DOUBLE AS "openQuote"
     FROM reject_errors WHERE regexp_matches(csv_line, '[^\\s,;|\\x{1a}]') HAVING count(*) > 0`,
  )
  await query(DROP_REJECTS)
  if (rejects[0]?.isEncoding) throw notUtf8(file)
  if (rejects[0]?.openQuote)
    throw inputError(
      `${file} has a quote that is never closed, in line ${rejects[0].openQuote}. It would swallow the rows after it`,
    )
  return rejects.map(({ count, line, text, isTooLong }) => ({
    count,
    file,
    reason: `line ${line} ${isTooLong ? TOO_LONG : "lacks columns"}`,
    text: excerpt(text.trim()),
  }))
}

/** The rows that lack a user, an event or a time. Empty ones do not count. */
const unusableRows = async ({ query }: Database, firstRow: number, file: string) => {
  const rows = await query<{ count: number; unreadTimes: number; all: number; reason: string; text: string }>(
    `SELECT count(*)::DOUBLE AS count, count(time_text) FILTER (at_ms IS NULL)::DOUBLE AS "unreadTimes",
       (SELECT count(*) FROM events WHERE rowid >= ${firstRow})::DOUBLE AS "all", arg_min(row_text, rowid) AS text,
       arg_min(CASE WHEN row_text = '' THEN 'it is not JSON' WHEN coalesce(user_key, anonymous_key) IS NULL THEN 'it has no user'
         WHEN event IS NULL THEN 'it has no event' ELSE 'its time cannot be read' END, rowid) AS reason
     FROM events WHERE rowid >= ${firstRow} AND ${UNUSABLE} AND (row_text IS NOT NULL OR at_ms IS NOT NULL) HAVING count(*) > 0`,
  )
  const [found] = rows
  if (found && found.unreadTimes > found.all / 2) {
    throw inputError(
      `Most times in ${file} cannot be read, as in the row "${excerpt(found.text)}". Give their unit or pattern, ` +
        'as in --time-format seconds or --time-format "%d %b %Y", or another --time-column',
    )
  }
  return rows.map(({ count, reason, text }) => ({ count, file, reason, text: excerpt(text ?? "") }))
}

/** `firstRow` is where the file's rows begin in `events`. */
export const skippedIn = async (
  database: Database,
  firstRow: number,
  file: string,
): Promise<Array<Skipped>> => [
  ...(await takeRejects(database, file)),
  ...(await unusableRows(database, firstRow, file)),
]
