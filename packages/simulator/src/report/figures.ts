// The figures and sentences that the terminal and the page share.
import { REACTIONS } from "../simulation/answers.js"
import { counted } from "../simulation/describe-rule.js"
import type { PolicyResult, SimulationResult } from "../result.js"

export const number = (value: number, digits = 0): string =>
  value.toLocaleString("en", { maximumFractionDigits: digits })

export const percent = (share: number): string => `${number(share * 100, 1)}%`

export const date = (time: number): string =>
  new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" })

/** A share of the returning users, of whom there may be none. */
export const ofReturning = (asked: number, { returningUsers }: SimulationResult): string =>
  returningUsers > 0 ? percent(asked / returningUsers) : "–"

export const whoReturns = ({ users, returningUsers }: SimulationResult): string =>
  `Returning users were seen on more than one day: ${number(returningUsers)} of ${number(users)}.`

/** Those whose removal would add the most users come first. */
export const rankedObstacles = ({ obstacles }: PolicyResult): PolicyResult["obstacles"] =>
  [...obstacles].sort((a, b) => b.onlyFor - a.onlyFor)

export const OBSTACLE_LEGEND: ReadonlyArray<string> = [
  "“Removing it adds” is how many more users would be asked if you removed only that rule.",
  "“In the way” is how many users the rule blocked, alone or with others, at the visit when the fewest rules blocked them.",
]

const reactionsIn = ({ policies }: SimulationResult) =>
  REACTIONS.filter((reaction) => policies.some(({ answers }) => answers[reaction] > 0))

/** The figures that only repeat the reader's own rates, apart from those that the rows decide. */
export const assumedRows = (result: SimulationResult): Array<Array<string>> =>
  reactionsIn(result).map((reaction) => [
    `Assumed: ${reaction}`,
    ...result.policies.map(({ answers }) => number(answers[reaction])),
  ])

export const NO_FORECAST =
  "The assumed answers are drawn from the rates that you gave, and are not a forecast. Those rates also affect repeat showings, but not who is asked."

export const scope = ({ users, events, period }: SimulationResult): string =>
  `${counted(users, "user")} and ${counted(events, "event")}, from ${date(period.from)} to ${date(period.to)}`

/** A label, then a cell for each policy. */
export const summaryRows = (result: SimulationResult): Array<Array<string>> => {
  const { policies } = result
  const row = (label: string, cell: (policy: PolicyResult) => string) => [label, ...policies.map(cell)]
  return [
    row("Users asked", ({ usersAsked }) => number(usersAsked)),
    row("Share of all users", ({ shareAsked }) => percent(shareAsked)),
    row("Share of returning users", ({ returningUsersAsked }) => ofReturning(returningUsersAsked, result)),
    row("Showings", ({ showings }) => number(showings)),
    row("Showings per user asked", ({ showingsPerUserAsked }) => number(showingsPerUserAsked, 1)),
    row("Most showings for one user", ({ usersByShowings }) => number(usersByShowings.length - 1)),
    row("Days until first asked, median", ({ daysUntilFirst: days }) =>
      days ? number(days.median, 1) : "–",
    ),
    row("Days until first asked, 10th to 90th percentile", ({ daysUntilFirst: days }) =>
      days ? `${number(days.p10, 1)}–${number(days.p90, 1)}` : "–",
    ),
  ]
}

export const notices = ({
  warnings,
  skipped: { rows, first },
  duplicates,
}: SimulationResult): Array<string> => [
  ...warnings,
  ...(first
    ? [
        `Skipped ${counted(rows, "row")}. The first is in ${first.file}, because ${first.reason}${first.text && `: ${first.text}`}`,
      ]
    : []),
  ...(duplicates > 0 ? [`Left out ${counted(duplicates, "duplicate")}.`] : []),
]
