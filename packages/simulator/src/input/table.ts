// A file of any kind as a table of text.
import type { InputOptions } from "../options.js"
import { excerpt, inputError } from "../input-error.js"
import { findColumn, type Format } from "./formats.js"
import type { Source } from "./source.js"

export interface Table {
  readonly format: Format
  /** SQL for the rows. */
  readonly from: string
  /** SQL for a column's text, if the file may have it. */
  column(name: string): string | undefined
  /** SQL that is true for a row that could not be parsed. */
  readonly isBroken?: string
}

export const compressionOf = ({ isGzipped }: Source): string =>
  `compression = '${isGzipped ? "gzip" : "uncompressed"}'`

export const unknownColumns = (
  { name }: Source,
  found: ReadonlyArray<string>,
  columns: InputOptions["columns"] = {},
): Error => {
  const has = `It has: ${excerpt(found.join(", "), 400)}`
  const [role, column] = Object.entries(columns).find(([, named]) => named && !findColumn(found, named)) ?? []
  if (column) return inputError(`${name} has no column "${column}" for --${role}-column. ${has}`)
  if (found.includes("rule") || found.includes("rules"))
    return inputError(`${name} looks like a policy. Put --policy before each one`)
  return inputError(
    `${name} has no columns that are known as the user, the event and the time. ${has}. ` +
      "Each line or object must be one event. Name its columns with --user-column, --event-column and --time-column",
  )
}

/** The dotted name of every value in some objects, with the keys that lead to it. */
export const pathsIn = (objects: ReadonlyArray<unknown>): Map<string, Array<string>> => {
  const paths = new Map<string, Array<string>>()
  const visit = (value: unknown, path: Array<string>) => {
    if (typeof value === "object" && value && !Array.isArray(value) && path.length < 4)
      for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key])
    else if (path.length > 0) paths.set(path.join("."), path)
  }
  for (const object of objects) visit(object, [])
  return paths
}

export const jsonPointer = (path: ReadonlyArray<string>): string =>
  path.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("")
