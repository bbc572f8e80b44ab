// A sweep's table, and the policy that comes nearest to the target.
import { Presets, type Rule } from "@amplify/core"
import type { PolicyResult, SimulationResult } from "../result.js"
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

export interface Advice {
  readonly sentence: string
  /** As JSON, for `parsePolicy`. */
  readonly policy: string
}

export const adviceFor = (
  { nearest, sweep = [], sweepReturningUsersAsked: asked = [] }: PolicyResult,
  { target, sweptEvent, returningUsers }: SimulationResult,
): Advice | undefined => {
  if (!nearest || target === undefined) return undefined
  const { count, shareOfReturningAsked, rules } = nearest
  let limit = ""
  if (asked.at(-1)! / returningUsers > target)
    limit = " Every count that was tried asks more than the target, so try higher counts."
  else if (asked[0]! / returningUsers < target)
    limit = ` Every count that was tried asks fewer than the target, so ${sweep[0]!.count > 1 ? "try lower counts" : "loosen another rule"}.`
  return {
    sentence: `Nearest to ${percent(target)} of returning users: a minCount of ${count} for “${sweptEvent}”, which asks ${percent(shareOfReturningAsked)}.${limit}`,
    policy: policyText(rules),
  }
}
