// The count of a sweep that comes nearest to the target, and the policy that has it.
import { type Rule, Rules } from "@amplify/core"
import { inputError } from "../input-error.js"
import type { SimulateOptions } from "../options.js"
import type { PolicyResult } from "../result.js"
import { type OwnMinimum, ownMinimum } from "./required-rules.js"

/** Keeps a tie from being decided by rounding. */
const MARGIN = 1e-6

const TOO_MANY = "Every count that was tried asks more users than the target. Try higher counts."

const shortExport = (isTargetReached: boolean) =>
  `With this count, your app will probably ask more users than shown here${isTargetReached ? ", and more than the target" : ""}. ` +
  "The export lacks users' earlier events, which your app does count. Export further back before you rely on this count."

const tooFew = (from: number, own?: OwnMinimum) => {
  const fact = "Every count that was tried asks fewer users than the target."
  if (own && own.count > 1 && own.count >= from)
    return `${fact} Remove the policy's own ${own.name} to try lower counts.`
  return `${fact} To ask more, ${from > 1 ? "try lower counts" : "loosen another rule"}.`
}

const withoutMinCount = (rules: ReadonlyArray<Rule>, event: string): Array<Rule> =>
  rules.flatMap((rule): Array<Rule> => {
    if (rule.rule === "minCount" && rule.event === event) return []
    if (rule.rule !== "all") return [rule]
    const rest = withoutMinCount(rule.rules, event)
    return rest.length > 0 ? [{ ...rule, rules: rest }] : []
  })

const withMinCount = (rules: ReadonlyArray<Rule>, event: string, count: number) => {
  const others = withoutMinCount(rules, event)
  const isImplied = ownMinimum(others, event)?.count === count
  return isImplied ? others : [...others, Rules.minCount(event, count)]
}

interface Population {
  readonly returningUsers: number
  /** Whether many users began before the export did. */
  readonly isShort: boolean
}

export const nearestThreshold = (
  { rules, sweepReturningUsersAsked: asked }: PolicyResult,
  { sweep, target }: SimulateOptions,
  { returningUsers, isShort }: Population,
): PolicyResult["nearest"] => {
  if (!sweep || !asked || target === undefined) return undefined
  if (returningUsers === 0)
    throw inputError("The target is a share of returning users, but nobody was seen on more than one day")
  const { event, from } = sweep
  const own = ownMinimum(rules, event)
  const excess = asked.map((users) => users - target * returningUsers)
  const best = excess.reduce(
    (best, each, at) => (Math.abs(each) < Math.abs(excess[best]!) - MARGIN ? at : best),
    0,
  )
  // Every count up to the policy's own gives what the policy gives alone.
  const count = Math.max(from + best, own?.count ?? 0)
  const isTargetReached = excess[0]! >= -MARGIN
  const outOfRange = [
    ...(excess.at(-1)! > MARGIN ? [TOO_MANY] : []),
    ...(isTargetReached ? [] : [tooFew(from, own)]),
  ]
  return {
    count,
    shareOfReturningAsked: asked[best]! / returningUsers,
    rules: withMinCount(rules, event, count),
    isTargetInRange: outOfRange.length === 0,
    warnings: [...outOfRange, ...(isShort ? [shortExport(isTargetReached)] : [])],
  }
}
