// A sweep's table, and the policy that comes nearest to the target.
import { Presets, type Rule } from "@amplify/core"
import type { PolicyResult, SimulationResult } from "../result.js"
import { ownMinimum } from "../simulation/required-rules.js"
import { number, ofReturning, percent } from "./figures.js"

export const THRESHOLD_COLUMNS = ["At least", "Users asked", "Of all", "Of returning", "Showings"]

export const thresholdRows = (policy: PolicyResult, result: SimulationResult): Array<Array<string>> =>
  (policy.sweep ?? []).map(({ count, usersAsked, showings }, index) => [
    number(count),
    number(usersAsked),
    percent(usersAsked / result.users),
    ofReturning(policy.sweepReturningUsersAsked![index]!, result),
    number(showings),
  ])

const oneLine = (rule: object) => JSON.stringify(rule, undefined, 1).replace(/\n */g, " ")

/** One rule on each line. A preset at the start is written by its name, as a person would. */
const policyText = (rules: ReadonlyArray<Rule>): string => {
  const lines = rules.map(oneLine)
  for (const [name, preset] of Object.entries(Presets))
    if (preset.every((rule, index) => oneLine(rule) === lines[index]))
      lines.splice(0, preset.length, oneLine({ rule: `${name}Defaults` }))
  return `{\n  "rules": [\n    ${lines.join(",\n    ")}\n  ]\n}`
}

/** What to do with the recommended policy. */
export const SETUP = {
  save: "Save this as policy.json:",
  use: "Then import it in your app, and pass it as the rules:",
  code: [
    'import { parsePolicy } from "@amplify/core/policy"',
    'import policy from "./policy.json"',
    "",
    "createAmplify({ platform, storage, rules: parsePolicy(policy) })",
  ].join("\n"),
} as const

export type Advice = NonNullable<PolicyResult["nearest"]> & {
  readonly sentence: string
  /** As JSON, for `parsePolicy`. */
  readonly policy: string
}

export const adviceFor = (
  { name, nearest, rules }: PolicyResult,
  { target, sweptEvent }: SimulationResult,
): Advice | undefined => {
  if (!nearest || target === undefined || sweptEvent === undefined) return undefined
  const { count, shareOfReturningAsked } = nearest
  const own = ownMinimum(rules, sweptEvent)
  const step =
    own?.count === count
      ? `Keep the policy “${name}” as it is, with its ${own.name} for “${sweptEvent}”.`
      : `Give the policy “${name}” a minCount of ${count} for “${sweptEvent}”.`
  return {
    ...nearest,
    sentence: `${step} That asks ${percent(shareOfReturningAsked)} of returning users, the nearest to your target of ${percent(target)}.`,
    policy: policyText(nearest.rules),
  }
}

/** For where no advice is shown beside them. */
export const targetWarnings = ({ policies }: SimulationResult): Array<string> =>
  policies.flatMap(
    ({ name, nearest }) => nearest?.warnings.map((warning) => `Policy “${name}”: ${warning}`) ?? [],
  )

export const withoutThreshold = ({ policies, sweptEvent }: SimulationResult): string =>
  `The rest of this report describes ${policies.length > 1 ? "each policy" : "the policy"} as it is now, with no minCount of “${sweptEvent}” added.`
