import { counted } from "../simulation/describe-rule.js"
import type { Moment, PolicyResult, SimulationResult } from "../result.js"
import { differences } from "./differences.js"
import {
  assumedRows,
  NO_FORECAST,
  notices,
  number,
  OBSTACLE_LEGEND,
  rankedObstacles,
  scope,
  summaryRows,
  whoReturns,
} from "./figures.js"
import { inputLines } from "./input.js"
import { adviceFor, SETUP, THRESHOLD_COLUMNS, thresholdRows, withoutThreshold } from "./thresholds.js"

const MOST_OBSTACLES = 6

/** Names come from a file. Their control characters would move the cursor, retitle the window or reverse a line. */
export const harmless = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  )

const table = (rows: Array<Array<string>>): Array<string> => {
  const cells = rows.map((row) => row.map(harmless))
  const width = (column: number) => Math.max(...cells.map((row) => row[column]!.length))
  return cells.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join("   "),
  )
}

const obstacleLines = (policy: PolicyResult): Array<string> => {
  const { name, usersByShowings } = policy
  const obstacles = rankedObstacles(policy)
  if (obstacles.length === 0) return []
  const rows = obstacles
    .slice(0, MOST_OBSTACLES)
    .map(({ description, users, onlyFor }) => [`  ${description}`, number(onlyFor), number(users)])
  const more = obstacles.length - rows.length
  return [
    "",
    ...table([
      [`Never asked by “${name}”: ${number(usersByShowings[0]!)}`, "removing it adds", "in the way"],
      ...rows,
    ]),
    ...(more > 0 ? [`  and ${counted(more, "more rule")}`] : []),
  ]
}

const adviceLines = (policy: PolicyResult, result: SimulationResult): Array<string> => {
  const advice = adviceFor(policy, result)
  if (!advice) return []
  const warnings = advice.warnings.map((warning) => `! ${warning}`)
  return ["", advice.sentence, ...warnings, "", SETUP.save, ...advice.policy.split("\n")]
}

const sweepLines = (policy: PolicyResult, result: SimulationResult): Array<string> => [
  "",
  `The policy “${policy.name}” with each minCount of “${result.sweptEvent}”`,
  ...table([THRESHOLD_COLUMNS, ...thresholdRows(policy, result)]).map((line) => `  ${line}`),
]

const thresholdLines = (result: SimulationResult): Array<string> => {
  const { policies, sweptEvent, target } = result
  if (sweptEvent === undefined) return []
  return [
    ...policies.flatMap((policy) => adviceLines(policy, result)),
    ...(target === undefined ? [] : ["", SETUP.use, ...SETUP.code.split("\n")]),
    ...policies.flatMap((policy) => sweepLines(policy, result)),
    "",
    "Without the threshold",
    withoutThreshold(result),
  ]
}

const momentLines = ({ at, event, isAsked, answer, blockers }: Moment, repeats: number): Array<string> => [
  `  ${new Date(at).toISOString().slice(0, 16).replace("T", " ")}  ${event}${isAsked ? `  → ASKED${answer ? `, answers ${answer}` : ""}` : ""}`,
  ...blockers.map(({ message }) => `      waits: ${message}`),
  ...(repeats > 0 ? [`      and ${counted(repeats, "more row")}, held back by the same rules`] : []),
]

/** A row is shown where the outcome changes. */
const lifeLines = ({ name, life = [] }: PolicyResult): Array<string> => {
  const outcome = ({ blockers }: Moment) => blockers.map(({ description }) => description).join("\n")
  const starts = life.flatMap((moment, index) =>
    index === 0 || moment.isAsked || outcome(moment) !== outcome(life[index - 1]!) ? index : [],
  )
  return [
    "",
    `Under the policy “${name}” (times are UTC):`,
    ...starts.flatMap((start, index) =>
      momentLines(life[start]!, (starts[index + 1] ?? life.length) - start - 1),
    ),
  ]
}

export const terminalReport = (result: SimulationResult): string => {
  const { policies, assumptions } = result
  const assumed = assumedRows(result)
  const hasObstacles = policies.some(({ life, obstacles }) => !life && obstacles.length > 0)
  const lines = [
    ...notices(result).flatMap((line) => [`! ${line}`, ""]),
    scope(result),
    ...inputLines(result).map((line) => `  ${line}`),
    ...thresholdLines(result),
    "",
    ...table([["", ...policies.map(({ name }) => name)], ...summaryRows(result), ...assumed]),
    "",
    whoReturns(result),
    ...(assumed.length > 0 ? [NO_FORECAST] : []),
    ...differences(result).flatMap(({ effect, changes }) => [
      "",
      effect,
      ...changes.map((line) => `  ${line}`),
    ]),
    ...policies.flatMap((policy) => (policy.life ? lifeLines(policy) : obstacleLines(policy))),
    ...(hasObstacles ? ["", ...OBSTACLE_LEGEND] : []),
    "",
    "Assumptions",
    ...assumptions.map((line) => `  ${line}`),
  ]
  return `${lines.map(harmless).join("\n")}\n`
}
