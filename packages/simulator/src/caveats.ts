// What a reader must know before trusting the numbers.
import type { Rule } from "@amplify/core"
import { isBuiltIn, nearestName } from "@amplify/core/server"
import type { Rows } from "./input/rows.js"
import { REACTIONS } from "./simulation/answers.js"
import { ownMinimum, requiredRules } from "./simulation/required-rules.js"
import type { Policy, SimulateOptions } from "./options.js"

const eventsIn = (rule: Rule): Array<string> => [
  ...("event" in rule ? [rule.event] : []),
  ...("since" in rule ? [rule.since] : []),
  ...("rules" in rule ? rule.rules.flatMap(eventsIn) : []),
]

const kindsIn = (rule: Rule): Array<string> => ("rules" in rule ? rule.rules.flatMap(kindsIn) : [rule.rule])

const needsReviews = ({ rules }: Policy) =>
  requiredRules(rules).some((rule) => rule.rule === "collectorAvailable" && rule.outlet === "positive")

const unfitForSurvey = ({ name }: Policy) =>
  `The policy “${name}” can ask nobody in the survey flow. It requires a way to leave a review, as the standard preset does, ` +
  'and a survey has none. Use the survey preset: pass --policy survey, or write "surveyDefaults" in place of "standardDefaults".'

const idleCounts = ({ name, rules }: Policy, { event, from }: NonNullable<SimulateOptions["sweep"]>) => {
  const own = ownMinimum(rules, event)
  if (!own || own.count <= from) return []
  return `The policy “${name}” has its own ${own.name}, so lower counts of “${event}” have no effect. Remove that rule to try them.`
}

export const warningsFor = (
  policies: ReadonlyArray<Policy>,
  { crashes = [], flow, sweep }: SimulateOptions,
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
    ...(flow === "survey" ? policies.filter(needsReviews).map(unfitForSurvey) : []),
    ...(sweep ? policies.flatMap((policy) => idleCounts(policy, sweep)) : []),
    ...policies.flatMap(({ name, rules }) =>
      missing(`The policy “${name}” has a rule about`, rules.flatMap(eventsIn)),
    ),
    ...missing("Crashes are said to be", crashes),
    ...policies
      .filter((policy) => !rows.hasVersions && needsVersions(policy))
      .map(
        ({ name }) =>
          `The policy “${name}” has a rule about versions, but no row has one. Name the column with --version-column.`,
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
      ? "A user's install time comes from the export. If it is missing or later than their first row, that row is the install. What they did before the export is unknown."
      : "A user's first row is their install, so users from before the export look new, and are asked later than they would be.",
    "Each row is a visit: the app is open, tracks the row's event, and asks the user if the rules allow it. Rows that a server or a background task sent count as visits too.",
    flow === "silent"
      ? "The prompt uses the “silent” flow: a showing is a request for the review sheet, which the system may not show."
      : `The prompt uses the “${flow}” flow. ${answering}`,
    flow === "survey"
      ? "A score counts as feedback, with or without a comment. The prompt's place is always in sight."
      : "Every store and collector is available, and the prompt's place is always in sight.",
    crashes.length > 0 ? `These events are crashes: ${crashes.join(", ")}.` : "The app never crashes.",
    rows.hasVersions ? "A row in another version is an update." : "The app is never updated.",
    "A time without a zone is UTC. If a user has several rows with the same time, they are replayed in order of event name.",
  ]
}
