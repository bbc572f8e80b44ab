// How each policy differs from the first.
import type { PolicyResult, SimulationResult } from "../result.js"
import { describeRule } from "../simulation/describe-rule.js"
import { number } from "./figures.js"

export interface Difference {
  /** What the difference does, as a sentence. */
  readonly effect: string
  /** A line for each rule that only one of the two has. */
  readonly changes: ReadonlyArray<string>
}

const onlyIn = (policy: PolicyResult, other: PolicyResult) => {
  const shared = new Set(other.rules.map(describeRule))
  return [...new Set(policy.rules.map(describeRule))].filter((description) => !shared.has(description))
}

const moreOrFewer = (by: number, noun: string) =>
  by === 0
    ? `as many ${noun}s`
    : `${number(Math.abs(by))} ${by > 0 ? "more" : "fewer"} ${noun}${Math.abs(by) === 1 ? "" : "s"}`

export const differences = ({ policies }: SimulationResult): Array<Difference> => {
  const first = policies[0]!
  return policies.slice(1).map((policy) => {
    const users = moreOrFewer(policy.usersAsked - first.usersAsked, "user")
    const showings = moreOrFewer(policy.showings - first.showings, "showing")
    const changes = [
      ...onlyIn(policy, first).map((description) => `Adds the rule: ${description}`),
      ...onlyIn(first, policy).map((description) => `Drops the rule: ${description}`),
    ]
    return {
      effect: `Compared with “${first.name}”, the policy “${policy.name}” asks ${users}, with ${showings}.`,
      changes: changes.length > 0 ? changes : ["The rules are the same"],
    }
  })
}
