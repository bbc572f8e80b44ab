// What was read and how, so that a reader can see a wrong guess.
import { PLAIN } from "../input/formats.js"
import type { EventCount, InputFile, SimulationResult } from "../result.js"
import { number } from "./figures.js"

const MOST_FILES = 5

const linesOf = ({ format, columns }: InputFile) => {
  const roles = Object.entries(columns).filter(([, names]) => names.length > 0)
  return [
    ...(format === PLAIN.name ? [] : [`Format: ${format}`]),
    `Columns: ${roles.map(([role, names]) => `${role} from ${names.map((name) => `"${name}"`).join(", else ")}`).join("; ")}`,
  ]
}

const readingOf = (file: InputFile) => linesOf(file).join()

const listOf = (events: ReadonlyArray<EventCount>) =>
  events.map(({ name, count }) => `${name} (${number(count)})`).join(", ")

/** Files that were read in the same way share their lines. */
export const inputLines = ({
  input: { files, commonestEvents, excluded },
  policies,
}: SimulationResult): Array<string> => {
  // The rest of such a report is about one user.
  const whose = policies[0]?.life ? ", among all users" : ""
  return [
    ...[...new Set(files.map(readingOf))].flatMap((reading) => {
      const alike = files.filter((file) => readingOf(file) === reading)
      const paths = alike.slice(0, MOST_FILES).map(({ path }) => path)
      const more = alike.length > MOST_FILES ? ` and ${number(alike.length - MOST_FILES)} more` : ""
      return [`Files: ${paths.join(", ")}${more}`, ...linesOf(alike[0]!)]
    }),
    `Commonest events${whose}: ${listOf(commonestEvents)}`,
    ...(excluded.length > 0 ? [`Events left out${whose}: ${listOf(excluded)}`] : []),
  ]
}
