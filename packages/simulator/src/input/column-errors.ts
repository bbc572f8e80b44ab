// Why a file's columns cannot be used.
import { excerpt, inputError } from "../input-error.js"
import type { InputOptions } from "../options.js"
import { findColumn, missingRoles, type Sample } from "./columns.js"

const MOST_COLUMNS = 200

/** The names of a file's columns. */
export interface Header {
  readonly path: string
  readonly names: ReadonlyArray<string>
}

const isLikeName = (name: string) => name.length <= 80 && !/[{}<>;=]|: |(\S+ ){6}/.test(name)

/** A real header is listed whole, so that the reader can choose from it. Other text is cut short. */
const listOf = (names: ReadonlyArray<string>) => {
  if (names.filter(isLikeName).length <= names.length / 2) return excerpt(names.join(", "))
  const more = names.length > MOST_COLUMNS ? ` and ${names.length - MOST_COLUMNS} more` : ""
  const shown = names.slice(0, MOST_COLUMNS).map((name) => excerpt(name, 80))
  return `${shown.join(", ")}${more}`
}

const noSuchColumn = ({ path, names }: Header, role: string, column: string) =>
  inputError(`${path} has no column "${column}" for --${role}-column. It has: ${listOf(names)}`)

/** For a file in which the user, the event or the time was not found. */
export const unknownColumns = (
  path: string,
  sample: Sample,
  columns: InputOptions["columns"] = {},
): Error => {
  const names = [...sample.keys()]
  const needed = { user: columns.user, event: columns.event, time: columns.time }
  const [role, column] = Object.entries(needed).find(([, named]) => named && !findColumn(names, named)) ?? []
  if (role && column) return noSuchColumn({ path, names }, role, column)
  if (names.includes("rule") || names.includes("rules"))
    return inputError(`${path} looks like a policy. Put --policy before each one`)
  const missing = missingRoles(sample, columns)
  return inputError(
    `${path} has no column that is known as ${missing.map((each) => `the ${each}`).join(" or ")}. It has: ${listOf(names)}. ` +
      `Each line or object must be one event. Name the column with ${missing.map((each) => `--${each}-column`).join(", ")}`,
  )
}

/**
 * For a named column that gave no value. This is known only after all rows are read, since one file of several
 * may lack the column, and a JSON field may first appear late.
 */
export const unusedColumn = (
  headers: ReadonlyArray<Header>,
  role: "version" | "install",
  column: string,
): Error =>
  headers.some(({ names }) => findColumn(names, column))
    ? inputError(
        `No row has ${role === "install" ? "a readable time" : "a value"} in "${column}", which --${role}-column names`,
      )
    : noSuchColumn(headers[0]!, role, column)
