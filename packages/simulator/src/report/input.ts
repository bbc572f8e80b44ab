// What was read and how, so that a reader can see a wrong guess.
import type { EventCount, InputFile, SimulationResult } from "../result.js"
import { number } from "./figures.js"

const MOST_FILES = 5

const readingOf = ({ format, columns }: InputFile) => {
  const roles = Object.entries(columns).filter(([, names]) => names.length > 0)
  return `Columns (${format}): ${roles.map(([role, names]) => `${role} from ${names.map((name) => `"${name}"`).join(", else ")}`).join("; ")}`
}

const listOf = (events: ReadonlyArray<EventCount>) =>
  events.map(({ name, count }) => `${name} (${number(count)})`).join(", ")

/** Files that were read in the same way share their lines. */
export const inputLines = ({
  input: { files, commonestEvents, excluded },
}: SimulationResult): Array<string> => [
  ...[...new Set(files.map(readingOf))].flatMap((reading) => {
    const paths = files.filter((file) => readingOf(file) === reading).map(({ path }) => path)
    const more = paths.length > MOST_FILES ? ` and ${number(paths.length - MOST_FILES)} more` : ""
    return [`Files: ${paths.slice(0, MOST_FILES).join(", ")}${more}`, reading]
  }),
  `Commonest events: ${listOf(commonestEvents)}`,
  ...(excluded.length > 0 ? [`Events left out: ${listOf(excluded)}`] : []),
]
