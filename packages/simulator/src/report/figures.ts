// The figures and sentences that the terminal and the page share.
import { REACTIONS } from "../simulation/answers.js"
import { counted } from "../simulation/describe-rule.js"
import type { PolicyResult, SimulationResult } from "../result.js"

export const number = (value: number, digits = 0): string =>
  value.toLocaleString("en", { maximumFractionDigits: digits })

export const percent = (share: number): string => `${number(share * 100, 1)}%`

export const date = (time: number): string =>
  new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" })

export const scope = ({ users, events, period }: SimulationResult): string =>
  `${counted(users, "user")} and ${counted(events, "event")}, from ${date(period.from)} to ${date(period.to)}`

/** A label, then a cell for each policy. */
export const summaryRows = ({ policies }: SimulationResult): Array<Array<string>> => {
  const row = (label: string, cell: (policy: PolicyResult) => string) => [label, ...policies.map(cell)]
  const given = REACTIONS.filter((reaction) => policies.some(({ answers }) => answers[reaction] > 0))
  return [
    row("Users asked", ({ usersAsked }) => number(usersAsked)),
    row("Share of all users", ({ shareAsked }) => percent(shareAsked)),
    row("Showings", ({ showings }) => number(showings)),
    row("Showings per user asked", ({ showingsPerUserAsked }) => number(showingsPerUserAsked, 1)),
    row("Most for one user", ({ usersByShowings }) => number(usersByShowings.length - 1)),
    row("Days until the first, median", ({ daysUntilFirst: days }) => (days ? number(days.median, 1) : "–")),
    row("Days until the first, 10% to 90%", ({ daysUntilFirst: days }) =>
      days ? `${number(days.p10)}–${number(days.p90)}` : "–",
    ),
    ...given.map((reaction) => row(`Answers: ${reaction}`, ({ answers }) => number(answers[reaction]))),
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
