// Checks rules when an instance is created, so that judging them cannot fail.
import { checkOneOf, checkOption, checkPositive } from "../base/checks.js"
import { STORES } from "../base/facts.js"
import { isName, MAX_DAYS, MAX_RECENT, MAX_RULE_DEPTH, NAME_RULE } from "../base/limits.js"
import { OUTLETS } from "../base/outlet.js"
import { type Field, FIELDS, type Rule } from "./rule.js"

/** Where a history keeps only the latest times or days, it cannot answer for more of them. */
const HIGHEST_COUNTS: Partial<Record<string, number>> = {
  minInWindow: MAX_RECENT,
  maxInWindow: MAX_RECENT,
  minSince: MAX_RECENT,
  minActiveDays: MAX_DAYS,
}

export const highestCount = (kind: string): number => HIGHEST_COUNTS[kind] ?? 1e9

const isBetween = (value: unknown, lowest: number, highest: number) =>
  typeof value === "number" && value >= lowest && value <= highest

const checkField = (kind: string, field: Field, value: unknown, path: string, depth: number): void => {
  switch (field) {
    case "event":
    case "since":
    case "name":
      return checkOption(isName(value), path, NAME_RULE)
    case "count": {
      const highest = highestCount(kind)
      const isValid = Number.isInteger(value) && isBetween(value, 1, highest)
      return checkOption(isValid, path, `be a whole number from 1 to ${highest}`)
    }
    case "percent":
      return checkOption(isBetween(value, 0, 100), path, "be from 0 to 100")
    case "days":
      return checkPositive(value, path)
    case "store":
      return checkOneOf(value, path, STORES)
    case "outlet":
      return checkOneOf(value, path, OUTLETS)
    case "test":
      return checkOption(typeof value === "function", path, "be a function")
    case "rules":
      return checkRules(value, path, depth + 1)
  }
}

/** Throws a configuration error with the path of the first thing that is wrong. */
export const checkRule = (
  rule: Pick<Rule, "rule"> & Partial<Record<Field, unknown>>,
  path: string,
  depth: number,
): void => {
  const fields = FIELDS[rule?.rule]
  checkOption(fields instanceof Array, path, "be a rule (spread a preset: ...Presets.standard)")
  for (const field of fields) checkField(rule.rule, field, rule[field], `${path}.${field}`, depth)
}

export const checkRules = (rules: unknown, path = "rules", depth = 0): void => {
  // No rules at all allow every prompt, but an empty `all`, `any` or `not` is a mistake.
  checkOption(Array.isArray(rules) && (rules.length > 0 || depth === 0), path, "be a list of rules")
  checkOption(depth <= MAX_RULE_DEPTH, path, `be nested at most ${MAX_RULE_DEPTH} deep`)
  for (const [index, rule] of rules.entries()) checkRule(rule, `${path}[${index}]`, depth)
}
