// Where the files may not mean what they were read as.
import { nearestName } from "@amplify/core/server"
import type { InputOptions, SimulateOptions } from "../options.js"
import type { InputFile } from "../result.js"
import type { Database } from "./database.js"
import type { EventCounts } from "./exclusions.js"
import type { OlderUsers } from "./older-users.js"
import { type FileDays, repeatedFilesWarning } from "./repeated-files.js"

interface Findings {
  readonly files: ReadonlyArray<InputFile>
  readonly empty: ReadonlyArray<string>
  readonly events: EventCounts
  readonly fileDays: ReadonlyArray<FileDays>
  readonly older?: OlderUsers
}

const quoted = (names: ReadonlyArray<string>, joint: string) => names.map((name) => `"${name}"`).join(joint)

const otherColumns = ({ columns, alternatives }: InputFile) =>
  (["user", "event", "time"] as const)
    .filter((role) => alternatives[role].length > 0)
    .map(
      (role) =>
        `The ${role} is read from ${quoted(columns[role], ", else ")}, but ${quoted(alternatives[role], " or ")} ` +
        `could be meant. Choose with --${role}-column.`,
    )

/** PostHog leaves an event with the person that it had then, and the export may lack the row that merged the two. */
const splitPersons = async ({ query }: Database, files: ReadonlyArray<InputFile>) => {
  if (!files.some(({ format }) => format === "PostHog")) return []
  const rows = await query<{ count: number }>(
    `SELECT count(*)::DOUBLE AS count FROM (SELECT anonymous_key FROM events WHERE anonymous_key IS NOT NULL
       GROUP BY ALL HAVING min(user_key) <> max(user_key)) HAVING count(*) > 0`,
  )
  return rows.map(
    ({ count }) =>
      `${count.toLocaleString("en")} distinct_id ${count === 1 ? "value appears" : "values appear"} with more than one person_id, so one browser or device ` +
      "counts as several users. To count each distinct_id as one user, pass --user-column distinct_id.",
  )
}

const unreadInstalls = async ({ query }: Database) => {
  const rows = await query<{ text: string }>(
    "SELECT min(install_text) AS text FROM events WHERE install_ms IS NULL AND install_text IS NOT NULL HAVING count(*) > 0",
  )
  return rows.map(
    ({ text }) => `Install times such as "${text.slice(0, 60)}" cannot be read, and are not used.`,
  )
}

const unknownExclusions = ({ exclude = [] }: InputOptions, { kept, excluded }: EventCounts) => {
  const names = [...kept, ...excluded].map(({ name }) => name)
  return exclude
    .filter((name) => !names.includes(name.normalize()))
    .map(
      (name) =>
        `--exclude names "${name}", which the file never mentions. Did you mean "${nearestName(name, names)}"?`,
    )
}

/** The gravest comes first. */
export const inputWarnings = async (
  database: Database,
  options: SimulateOptions,
  { files, empty, events, fileDays, older }: Findings,
): Promise<Array<string>> => [
  ...repeatedFilesWarning(fileDays),
  ...(older?.warnings ?? []),
  ...new Set(files.flatMap(otherColumns)),
  ...(await splitPersons(database, files)),
  ...(await unreadInstalls(database)),
  ...unknownExclusions(options, events),
  ...empty
    .slice(0, 1)
    .map((path) => `${path} is empty${empty.length > 1 ? `, like ${empty.length - 1} more` : ""}.`),
]
