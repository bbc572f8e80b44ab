// Reads every file into one table, `events`, without the rows that are unusable, repeated or excluded.
import { AmplifyError } from "@amplify/core"
import type { SimulateOptions } from "../options.js"
import { inputError } from "../input-error.js"
import type { SimulationResult } from "../result.js"
import type { Header } from "./column-errors.js"
import { type Database, isDiskFull } from "./database.js"
import { SCHEMA } from "./events-table.js"
import { excludeEvents } from "./exclusions.js"
import { type LoadedFile, loadFile } from "./load-file.js"
import { olderUsers } from "./older-users.js"
import { skipOutliers } from "./outliers.js"
import { reconcile } from "./reconcile.js"
import { daysFrom, type FileDays } from "./repeated-files.js"
import { filesIn } from "./source.js"
import { checkTimeFormat } from "./times.js"
import { inputWarnings } from "./warnings.js"

const COMMONEST_EVENTS = 10

export interface Loaded extends Pick<
  SimulationResult,
  "formats" | "input" | "duplicates" | "skipped" | "warnings"
> {
  readonly headers: ReadonlyArray<Header>
  /** Whether many users began before the export did. */
  readonly isShort: boolean
}

const blame = (path: string, cause: unknown) => {
  if (cause instanceof AmplifyError || isDiskFull(cause)) return cause
  // DuckDB follows its first line with pages of settings.
  return inputError(
    `${path} cannot be read: ${`${(cause as Error).message}`.replace(/^[\w ]+ Error: |\n.*/gs, "")}`,
  )
}

export const load = async (
  database: Database,
  options: SimulateOptions,
  onFile: (share: number) => void,
): Promise<Loaded> => {
  checkTimeFormat(options.timeFormat)
  const paths = filesIn(options.files)
  await database.query(SCHEMA)
  const loaded: Array<LoadedFile> = []
  const empty: Array<string> = []
  const fileDays: Array<FileDays> = []
  for (const [index, path] of paths.entries()) {
    onFile(index / paths.length)
    const result = await loadFile(database, path, options).catch((cause) =>
      Promise.reject(blame(path, cause)),
    )
    if (result) loaded.push(result)
    else empty.push(path)
    if (result && paths.length > 1) fileDays.push({ path, days: await daysFrom(database, result.firstRow) })
  }
  if (loaded.length === 0)
    throw inputError(`${options.files.join(", ")} ${options.files.length === 1 ? "is" : "are"} empty`)

  const fileAt = (row: number) => loaded.findLast(({ firstRow }) => firstRow <= row)!.file.path
  const skipped = [...loaded.flatMap((each) => each.skipped), ...(await skipOutliers(database, fileAt))]
  const [first] = skipped.map(({ file, reason, text }) => ({ file, reason, text }))
  // An excluded row may still say who an anonymous user became, so it goes only after this.
  const duplicates = await reconcile(database)
  const events = await excludeEvents(database, options)
  const files = loaded.map(({ file }) => file)
  const hasRows = events.kept.length > 0
  const older = hasRows && options.user === undefined ? await olderUsers(database, files) : undefined
  return {
    formats: [...new Set(files.map(({ format }) => format))],
    input: { files, commonestEvents: events.kept.slice(0, COMMONEST_EVENTS), excluded: events.excluded },
    duplicates,
    skipped: { rows: skipped.reduce((sum, { count }) => sum + count, 0), first },
    warnings: hasRows
      ? await inputWarnings(database, options, { files, empty, events, fileDays, older })
      : [],
    headers: loaded.map(({ file, names }) => ({ path: file.path, names })),
    isShort: older?.areMany ?? false,
  }
}
