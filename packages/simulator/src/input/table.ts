// A file of any kind as a table of text.
import type { Layout, Sample } from "./columns.js"
import type { Source } from "./source.js"

export interface Table {
  readonly format: Layout
  /** SQL for the rows. */
  readonly from: string
  /** SQL for a column's text, if the file may have it. */
  column(name: string): string | undefined
  /** SQL that is true for a row that could not be parsed. */
  readonly isBroken?: string
}

export const compressionOf = ({ isGzipped }: Source): string =>
  `compression = '${isGzipped ? "gzip" : "uncompressed"}'`

/** The dotted name of every value in some objects, with the keys that lead to it and the first value there. */
export const fieldsIn = (
  objects: ReadonlyArray<unknown>,
): { paths: Map<string, Array<string>>; sample: Sample } => {
  const paths = new Map<string, Array<string>>()
  const sample = new Map<string, string | undefined>()
  const visit = (value: unknown, path: Array<string>) => {
    if (typeof value === "object" && value && !Array.isArray(value) && path.length < 4)
      for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key])
    else if (path.length > 0) {
      const name = path.join(".")
      paths.set(name, path)
      sample.set(name, sample.get(name) || (typeof value === "object" ? undefined : String(value).trim()))
    }
  }
  for (const object of objects) visit(object, [])
  return { paths, sample }
}

export const jsonPointer = (path: ReadonlyArray<string>): string =>
  path.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("")
