// From the verdicts of all rules to one decision.
import type { AmplifyError } from "../base/error.js"
import type { Rule } from "./rule.js"
import { judge, type Situation, type Verdict } from "./verdict.js"

/** Why nothing shows although the rules allow a prompt. */
export type Obstacle =
  /** The flow is silent, and this device or build has no review sheet, as in TestFlight. */
  | "no-sheet"
  /** The flow needs a collector, and none is available on this device. */
  | "no-collector"
  | "background"
  /** Something subscribes to the instance, such as a provider, but nothing starts a prompt. */
  | "not-mounted"
  | "held"
  /** The mounted prompt has asked, and the rules have not said no since. */
  | "already-asked"
  /** The prompt's place is hidden or out of view. */
  | "unseen"
  /** The review sheet waits until the user has stopped typing and acting. */
  | "waiting-for-pause"

/** Whether to ask now, and why. */
export interface Decision {
  readonly allowed: boolean
  readonly reason: "rules-passed" | "always-show" | "blocked" | "fault"
  /** Where only time is missing, the first instant at which all rules pass, in epoch milliseconds. */
  readonly eligibleAt?: number
  /** One verdict for each rule, in order. Those for "never" and "later" follow once the user has said so. */
  readonly rules: ReadonlyArray<Verdict>
  /** What keeps an allowed prompt from showing. It is absent when nothing does, and on a server. */
  readonly obstacle?: Obstacle
  /** The fault, when `reason` is `fault`. */
  readonly error?: AmplifyError
}

/** Every rule or verdict of a tree. */
export const flatten = <Node extends object>(nodes: ReadonlyArray<Node>): Array<Node> => {
  const all = [...nodes]
  for (let index = 0; index < all.length; index++) {
    all.push(...((all[index] as { rules?: Array<Node> }).rules ?? []))
  }
  return all
}

/** The events that any of the rules speaks of. A custom rule about one event has that event's name. */
export const eventsIn = (rules: ReadonlyArray<Rule>): Array<string> =>
  flatten(rules).flatMap((rule) => [
    ...("event" in rule ? [rule.event] : []),
    ...("since" in rule ? [rule.since] : []),
    ...("name" in rule ? [rule.name] : []),
  ])

/** The decision for a fault: don't ask. */
export const faulted = (error: AmplifyError): Decision => ({
  allowed: false,
  reason: "fault",
  rules: [],
  error,
})

export const decide = (rules: ReadonlyArray<Rule>, situation: Situation, alwaysShow = false): Decision => {
  const verdicts = rules.map((rule) => judge(rule, situation))
  const allowed = alwaysShow || verdicts.every((verdict) => verdict.passed)
  const reason = alwaysShow ? "always-show" : allowed ? "rules-passed" : "blocked"
  return { allowed, reason, rules: verdicts }
}

/** Each plain rule turns over at most once as time passes, so the first good instant is one of those turns. */
export const firstEligibleAt = (decision: Decision, situation: Situation): number | undefined =>
  decision.allowed
    ? undefined
    : flatten(decision.rules)
        .flatMap((verdict) => verdict.changesAt ?? [])
        .sort((a, b) => a - b)
        .find((now) => decision.rules.every(({ rule }) => judge(rule, { ...situation, now }).passed))
