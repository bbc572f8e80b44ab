// What must happen before some rules can pass. It may ask for too little, but never for too much.
import { DAY, localDayOf } from "../history/history.js"
import type { Rule } from "./rule.js"
import { judge, occurrencesToTurn, type Situation } from "./verdict.js"

/** A time that must come, in epoch milliseconds, or an event that must happen so many more times. */
export type Milestone = number | readonly [event: string, count: number]

/** One of these milestones must be reached. With none, it can never be met. */
export type Requirement = ReadonlyArray<Milestone>

const UPDATE: Milestone = ["APP_UPDATED", 1]

/** The events that could turn a plain rule over. A rule that only time can turn has none. */
const eventsThatTurn = (rule: Rule, passed: boolean, situation: Situation): Array<Milestone> => {
  const count = occurrencesToTurn(rule, situation)
  const more = (event: string): Array<Milestone> => (count > 0 ? [[event, count]] : [])

  switch (rule.rule) {
    case "minCount":
    case "maxCount":
    case "minInWindow":
    case "maxInWindow":
      return more(rule.event)
    case "minInVersion":
    case "maxInVersion":
      return [...more(rule.event), UPDATE]
    case "minSessions":
      return more("APP_SESSION_STARTED")
    case "minSince":
      return passed ? [[rule.since, 1]] : more(rule.event)
    case "cooldown":
      return passed ? [[rule.event, 1]] : []
    case "crashCooldown":
      return passed ? [["APP_CRASHED", 1]] : []
    case "updateCooldown":
      return passed ? [UPDATE] : []
    case "warmup":
      return situation.history.events[rule.event] ? [] : [[rule.event, 1]]
    case "versionNameChanged":
    case "versionCodeChanged":
      return passed ? [[rule.event, 1], UPDATE] : [UPDATE]
    default:
      return []
  }
}

/** The soonest that the app can have been used on so many more days: today if it is new, and then each day. */
const soonestActiveDays = (count: number, { history, now }: Situation): number => {
  const today = localDayOf(now)
  const lastDay = today + count - (history.days.includes(today) ? 0 : 1)
  // An hour early, in case summer time begins meanwhile.
  return lastDay * DAY + new Date(now).getTimezoneOffset() * 60_000 - 3_600_000
}

/** A choice of branches needs at least the first requirement of one of them. */
const oneOf = (branches: ReadonlyArray<ReadonlyArray<Requirement>>): Array<Requirement> =>
  branches.some((branch) => branch.length === 0) ? [] : [branches.flatMap(([first]) => first!)]

/** `toPass: false` asks what it takes for the rule to block, which is what `not` needs. */
const requirementsOf = (rule: Rule, toPass: boolean, situation: Situation): Array<Requirement> => {
  if ("rules" in rule) {
    const innerToPass = rule.rule === "not" ? !toPass : toPass
    const branches = rule.rules.map((inner) => requirementsOf(inner, innerToPass, situation))
    const needsEvery = rule.rule === "all" ? innerToPass : !innerToPass
    return needsEvery ? branches.flat() : oneOf(branches)
  }
  // These may turn at any moment. A store is there for a Trusted Web Activity, but not for the browser's own tabs.
  if (rule.rule === "custom" || rule.rule === "storeAvailable") return []

  const { passed, changesAt } = judge(rule, situation)
  if (passed === toPass) return []
  if (rule.rule === "minActiveDays" && !passed)
    return [[soonestActiveDays(occurrencesToTurn(rule, situation), situation)]]
  return [[...(changesAt === undefined ? [] : [changesAt]), ...eventsThatTurn(rule, passed, situation)]]
}

/** All of these must be met before the rules can pass. With none, they may pass now. */
export const requirementsFor = (rules: ReadonlyArray<Rule>, situation: Situation): Array<Requirement> =>
  rules.flatMap((rule) => requirementsOf(rule, true, situation))
