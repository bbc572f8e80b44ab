// JSON Lines, or the same objects in a list or printed over several lines.
import type { InputOptions } from "../options.js"
import { type Database, literal } from "./database.js"
import { columnsOf, findColumn, layoutOf } from "./columns.js"
import { unknownColumns } from "./column-errors.js"
import type { Source } from "./source.js"
import { compressionOf, fieldsIn, jsonPointer, type Table } from "./table.js"

const SAMPLE_ROWS = 200

const isJson = (text: string) => {
  try {
    return typeof JSON.parse(text) === "object"
  } catch {
    return false
  }
}

const isOnePerLine = (head: string) =>
  head.split("\n", 20).some((line) => /^\s*\{/.test(line) && isJson(line))

export const looksLikeJson = (head: string): boolean => /^\s*(\[\s*)?\{/.test(head) || isOnePerLine(head)

const settingsFor = (head: string) => {
  if (/^\s*\[/.test(head)) return "format = 'array'"
  // Only with one object on each line can a broken one be skipped.
  return isOnePerLine(head) ? "format = 'newline_delimited', ignore_errors = true" : "format = 'unstructured'"
}

export const jsonTable = async (
  { query }: Database,
  source: Source,
  head: string,
  { columns }: InputOptions,
): Promise<Table> => {
  const objects = `read_json_objects(${literal(source.path)}, ${settingsFor(head)}, ${compressionOf(source)})`
  const rows = await query<{ json: string | null }>(
    `SELECT json::VARCHAR AS json FROM ${objects} LIMIT ${SAMPLE_ROWS}`,
  )
  const { paths, sample } = fieldsIn(
    rows.flatMap(({ json }) => (json && isJson(json) ? [JSON.parse(json)] : [])),
  )
  const names = [...paths.keys()]
  const format = layoutOf(sample, columns)
  if (!format) throw unknownColumns(source.name, sample, columns)

  // A field may first appear after the sample, as a user's ID does at the first sign-in. One pass extracts them all.
  const wanted = columnsOf(format)
  const guessed = ([outer = "", ...inner]: Array<string>) => [findColumn(names, outer) ?? outer, ...inner]
  const pointers = wanted.map((name) =>
    literal(jsonPointer(paths.get(findColumn(names, name) ?? "") ?? guessed(name.split(".")))),
  )
  const lateUser = format.user.some((name) => findColumn(names, name)) ? [] : format.user.slice(0, 1)
  return {
    format: { ...format, used: { ...format.used, user: [...lateUser, ...format.used.user] } },
    from: `(SELECT json_extract_string(json, [${pointers.join(", ")}]) AS fields, json IS NULL AS is_broken FROM ${objects})`,
    column: (name) => `fields[${wanted.indexOf(name) + 1}]`,
    isBroken: "is_broken",
  }
}
