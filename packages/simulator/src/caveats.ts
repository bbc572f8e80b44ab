// What a reader must know before trusting the numbers.
import type { Rule } from "@amplify/core"
import { isBuiltIn, nearestName } from "@amplify/core/server"
import type { Rows } from "./input/rows.js"
import { REACTIONS } from "./simulation/answers.js"
import type { Policy, SimulateOptions } from "./options.js"

const eventsIn = (rule: Rule): Array<string> => [
  ...("event" in rule ? [rule.event] : []),
  ...("since" in rule ? [rule.since] : []),
  ...("rules" in rule ? rule.rules.flatMap(eventsIn) : []),
]

const kindsIn = (rule: Rule): Array<string> => ("rules" in rule ? rule.rules.flatMap(kindsIn) : [rule.rule])

export const warningsFor = (
  policies: ReadonlyArray<Policy>,
  { crashes = [] }: SimulateOptions,
  rows: Rows,
): Array<string> => {
  const known = new Set(rows.eventNames)
  const missing = (subject: string, events: ReadonlyArray<string>) =>
    [...new Set(events)]
      .filter((event) => !known.has(event) && !isBuiltIn(event))
      .map(
        (event) =>
          `${subject} "${event}", which the file never mentions. Did you mean "${nearestName(event, rows.eventNames)}"?`,
      )
  const needsVersions = ({ rules }: Policy) =>
    rules.flatMap(kindsIn).some((kind) => /version|update/i.test(kind))

  return [
    ...policies.flatMap(({ name, rules }) => missing(`${name} has a rule about`, rules.flatMap(eventsIn))),
    ...missing("Crashes are said to be", crashes),
    ...policies
      .filter((policy) => !rows.hasVersions && needsVersions(policy))
      .map(
        ({ name }) =>
          `${name} has a rule about versions, but no row has one. Name the column with --version-column.`,
      ),
  ]
}

export const assumptionsFor = (
  { flow = "opinion", answers = {}, seed = 1, crashes = [] }: SimulateOptions,
  rows: Rows,
): Array<string> => {
  const rates = REACTIONS.flatMap((reaction) =>
    answers[reaction] ? `${reaction} ${+(answers[reaction] * 100).toFixed(2)}%` : [],
  )
  const answering =
    rates.length > 0
      ? `Answers are drawn with seed ${seed}: ${rates.join(", ")}. The other showings are ignored.`
      : "Nobody answers, so each user gets as many showings as the rules allow."
  return [
    rows.hasInstalls
      ? "A user's install time comes from the export, or else is their first row. What they did before the export is unknown."
      : "A user's first row is their install, so users from before the export look new, and are asked later than they would be.",
    "At each row the app is in front, tracks the event and asks if the rules allow. Rows that a server or a background task sent count as visits too.",
    flow === "silent"
      ? "The flow is silent: a showing is a request for the review sheet, which the system may not show."
      : `The flow is ${flow}. ${answering}`,
    flow === "survey"
      ? "A score counts as feedback, with or without a comment. The prompt's place is always in sight."
      : "Every store and collector is available, and the prompt's place is always in sight.",
    crashes.length > 0 ? `These events are crashes: ${crashes.join(", ")}.` : "The app never crashes.",
    rows.hasVersions ? "A row in another version is an update." : "The app is never updated.",
    "A time without a zone is UTC. Rows of one moment are taken in the order of their names.",
  ]
}
