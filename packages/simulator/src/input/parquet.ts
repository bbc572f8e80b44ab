import type { InputOptions } from "../options.js"
import { type Database, identifier, literal } from "./database.js"
import { findColumn, layoutOf } from "./columns.js"
import { unknownColumns } from "./column-errors.js"
import type { Source } from "./source.js"
import { fieldsIn, jsonPointer, type Table } from "./table.js"

const SAMPLE_ROWS = 200

/** A column of text may hold JSON, as PostHog's `properties` does. */
const expanded = (value: unknown): unknown => {
  try {
    return typeof value === "string" && value.startsWith("{") ? JSON.parse(value) : value
  } catch {
    return value
  }
}

export const parquetTable = async (
  { query }: Database,
  source: Source,
  { columns }: InputOptions,
): Promise<Table> => {
  const from = `read_parquet(${literal(source.path)})`
  const outer = (await query<{ column_name: string }>(`DESCRIBE FROM ${from}`)).map((row) => row.column_name)
  const rows = await query<{ json: string }>(
    `SELECT to_json(each_row)::VARCHAR AS json FROM ${from} each_row LIMIT ${SAMPLE_ROWS}`,
  )
  const { paths, sample: values } = fieldsIn(
    rows.map(({ json }) => JSON.parse(json, (_, value) => expanded(value))),
  )
  const names = [...new Set([...outer, ...paths.keys()])]
  const sample = new Map(names.map((name) => [name, values.get(name)]))
  const format = layoutOf(sample, columns)
  if (!format) throw unknownColumns(source.name, sample, columns)

  return {
    format,
    from,
    column: (name) => {
      const found = findColumn(names, name) ?? name
      const [holder = "", ...rest] = outer.includes(found) ? [found] : (paths.get(found) ?? name.split("."))
      const first = findColumn(outer, holder)
      if (!first) return undefined
      return rest.length === 0
        ? `${identifier(first)}::VARCHAR`
        : `json_extract_string(TRY_CAST(${identifier(first)} AS JSON), ${literal(jsonPointer(rest))})`
    },
  }
}
