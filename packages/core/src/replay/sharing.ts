// What forks of one user can share. They live the same visits, and differ only in when they were asked.
import { isBuiltIn } from "../base/events.js"
import type { Draft, History } from "../history/history.js"
import { flatten } from "../rules/decision.js"
import type { Rule } from "../rules/rule.js"
import { judge, type Situation } from "../rules/verdict.js"

/** A prompt changes the rank of an event that follows it within the millisecond, and these rules can tell. */
const readsOrderOfPrompts = (rule: Rule) =>
  rule.rule === "custom" || (rule.rule === "minSince" && (isBuiltIn(rule.event) || isBuiltIn(rule.since)))

/** Whether a fork can copy what the visits left in its origin's history, instead of recording them again. */
export const canShareVisits = (rules: ReadonlyArray<Rule>, events?: ReadonlyArray<string>): boolean =>
  !!events && !events.some(isBuiltIn) && !flatten(rules).some(readsOrderOfPrompts)

/** The origin was never asked, so this leaves the fork's own prompts and answers as they are. */
export const copyVisits = (fork: Draft, origin: History): void => {
  const { events } = fork
  Object.assign(fork, origin)
  fork.events = events
  for (const name in origin.events) events[name] = origin.events[name]
}

/** Until this time, the rule that blocks now blocks whatever happens: further events only prolong its wait. */
export const blocksUntil = (blocker: Rule, situation: Situation): number => {
  if (blocker.rule === "maxCount") return Infinity
  const isWait = blocker.rule === "cooldown" || blocker.rule === "maxInWindow"
  // The millisecond allows for rounding, where a wait is not a whole number of them.
  return isWait ? (judge(blocker, situation).changesAt ?? 0) - 1 : -Infinity
}
