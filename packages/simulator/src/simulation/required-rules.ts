// What a policy demands of every user, whatever its other rules say.
import type { Rule } from "@amplify/core"

/** The rules that must each pass. Those inside `any` or `not` need not. */
export const requiredRules = (rules: ReadonlyArray<Rule>): Array<Rule> =>
  rules.flatMap((rule) => (rule.rule === "all" ? requiredRules(rule.rules) : [rule]))

/** A rule of the policy that makes every lower `minCount` of an event redundant. */
export interface OwnMinimum {
  readonly count: number
  /** As in "minCount of 8". */
  readonly name: string
}

/** `minSince` requires no count, since it passes until its other event has happened. */
const countRequiredBy = (rule: Rule, event: string) => {
  switch (rule.rule) {
    case "minCount":
    case "minInVersion":
    case "minInWindow":
      return rule.event === event ? rule.count : 0
    case "minSessions":
      return event === "APP_SESSION_STARTED" ? rule.count : 0
    default:
      return 0
  }
}

export const ownMinimum = (rules: ReadonlyArray<Rule>, event: string): OwnMinimum | undefined =>
  requiredRules(rules)
    .map((rule) => ({ kind: rule.rule, count: countRequiredBy(rule, event) }))
    .filter(({ count }) => count > 0)
    .map(({ kind, count }) => ({ count, name: `${kind} of ${count}` }))
    .sort((a, b) => b.count - a.count)[0]
