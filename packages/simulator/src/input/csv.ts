// CSV as people and spreadsheets save it: with any delimiter, and perhaps a title above the header.
import { excerpt, inputError } from "../input-error.js"
import type { InputOptions } from "../options.js"
import { literal } from "./database.js"
import { findColumn, layoutOf, missingRoles } from "./columns.js"
import { unknownColumns } from "./column-errors.js"
import { MAX_LINE_BYTES } from "./long-lines.js"
import type { Source } from "./source.js"
import { compressionOf, jsonPointer, type Table } from "./table.js"

const DELIMITERS = [",", ";", "\t", "|"]
const LINES_ABOVE_HEADER = 50
const HTML = /^\s*<(!doctype html|html)/i
/** A date, or a count since 1970. */
const TIME = /^(\d{1,4}[/.-]\d{1,2}[/.-]\d{2,4}|\d{9,}(\.\d+)?$)/

const cellsOf = (line: string, delimiter: string): Array<string> => {
  const cells = [""]
  let isQuoted = false
  for (const character of line) {
    if (character === '"') isQuoted = !isQuoted
    else if (character === delimiter && !isQuoted) cells.push("")
    else cells[cells.length - 1] += character
  }
  return cells.map((cell) => cell.trim())
}

/** A header has no time in it, and as a rule names at least one of the user, the event and the time. */
const isLikeRow = (cells: ReadonlyArray<string>) =>
  cells.some((cell) => TIME.test(cell)) &&
  missingRoles(new Map(cells.map((cell) => [cell, undefined]))).length === 3

/** The header is the first line that, split in some way, names the columns that are needed. */
export const csvTable = (source: Source, head: string, { columns }: InputOptions): Table => {
  const lines = head.split(/\r?\n/, LINES_ABOVE_HEADER)
  const readings = lines.flatMap((line, index) =>
    DELIMITERS.map((delimiter) => ({ index, delimiter, names: cellsOf(line, delimiter) })),
  )
  // A column may hold JSON, as PostHog's `properties` does.
  const inner = (names: Array<string>) =>
    Object.values(columns ?? {}).filter((name) => name && findColumn(names, name.split(".")[0]!))
  const sampleOf = ({ index, delimiter, names }: (typeof readings)[number]) => {
    const rows = readings.filter((row) => row.index > index && row.delimiter === delimiter)
    const valueAt = (position: number) => rows.find((row) => row.names[position])?.names[position]
    return new Map([...inner(names), ...names].map((name) => [name, valueAt(names.indexOf(name))]))
  }
  const header = readings.find((reading) => layoutOf(sampleOf(reading), columns))
  if (!header) {
    if (HTML.test(head))
      throw inputError(
        `${source.name} is an HTML page, and not an export. To write a report, put --html before its name`,
      )
    const widest = readings.reduce((best, each) => (each.names.length > best.names.length ? each : best))
    const first = readings.find(({ delimiter, names }) => delimiter === widest.delimiter && names.length >= 3)
    if (first && isLikeRow(first.names))
      throw inputError(
        `${source.name} seems to have no header: it starts with "${excerpt(lines[first.index]!)}". ` +
          "Add a first line that names the columns, such as user,event,time",
      )
    throw unknownColumns(source.name, sampleOf(widest), columns)
  }

  const { index, delimiter } = header
  const format = layoutOf(sampleOf(header), columns)!
  const names = header.names.slice(0, header.names.findLastIndex(Boolean) + 1)
  const cell = (name: string) => {
    const found = findColumn(names, name)
    return found && `c${names.indexOf(found)}`
  }
  const settings = [
    `skip = ${index + 1}, header = false, auto_detect = false, delim = ${literal(delimiter)}, quote = '"', escape = '"'`,
    `columns = {${names.map((_, position) => `c${position}: 'VARCHAR'`).join(", ")}}`,
    `strict_mode = false, store_rejects = true, max_line_size = ${MAX_LINE_BYTES}, ${compressionOf(source)}`,
  ]
  return {
    format,
    from: `read_csv(${literal(source.path)}, ${settings.join(", ")})`,
    column: (name) => {
      const [outer = "", ...path] = name.split(".")
      const holder = path.length > 0 ? cell(outer) : undefined
      return (
        cell(name) ??
        (holder && `json_extract_string(TRY_CAST(${holder} AS JSON), ${literal(jsonPointer(path))})`)
      )
    },
  }
}
