// Rules in the words of someone who has not read the code.
import type { Rule } from "@amplify/core"

const EVENTS = new Map([
  ["PROMPT_SHOWN", "a showing"],
  ["APP_SESSION_STARTED", "a session"],
  ["APP_CRASHED", "a crash"],
  ["NATIVE_REVIEW_REQUESTED", "a request for the review sheet"],
  ["USER_CHOSE_LATER", "“later”"],
  ["USER_CHOSE_NEVER", "“don’t ask again”"],
  ["USER_DECLINED_FEEDBACK", "a decline"],
  ["USER_GAVE_POSITIVE_FEEDBACK", "a review"],
  ["USER_GAVE_CRITICAL_FEEDBACK", "private feedback"],
  ["USER_INDICATED_POSITIVE_OPINION", "a good opinion"],
  ["USER_INDICATED_CRITICAL_OPINION", "a poor opinion"],
])

const named = (event: string) => EVENTS.get(event) ?? `“${event}”`

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`

const atLeast = (event: string, count: number) =>
  `${named(event)} at least ${count === 1 ? "once" : counted(count, "time")}`

const fewerThan = (event: string, count: number) =>
  count === 1 ? `never ${named(event)}` : `${named(event)} fewer than ${count} times`

export const describeRule = (rule: Rule): string => {
  switch (rule.rule) {
    case "minCount":
      return atLeast(rule.event, rule.count)
    case "maxCount":
      return fewerThan(rule.event, rule.count)
    case "minInVersion":
      return `${atLeast(rule.event, rule.count)} in this version`
    case "maxInVersion":
      return `${fewerThan(rule.event, rule.count)} in this version`
    case "minInWindow":
      return `${atLeast(rule.event, rule.count)} in ${counted(rule.days, "day")}`
    case "maxInWindow":
      return `${fewerThan(rule.event, rule.count)} in ${counted(rule.days, "day")}`
    case "minSince":
      return `${atLeast(rule.event, rule.count)} since ${named(rule.since)}`
    case "cooldown":
      return `${counted(rule.days, "day")} since ${named(rule.event)}`
    case "warmup":
      return `over ${counted(rule.days, "day")} since ${named(rule.event)} first happened`
    case "versionNameChanged":
      return `another version since ${named(rule.event)}`
    case "versionCodeChanged":
      return `a higher build since ${named(rule.event)}`
    case "installCooldown":
      return `${counted(rule.days, "day")} since the install`
    case "updateCooldown":
      return `${counted(rule.days, "day")} since an update`
    case "crashCooldown":
      return `${counted(rule.days, "day")} since a crash`
    case "minSessions":
      return `at least ${counted(rule.count, "session")}`
    case "minActiveDays":
      return `at least ${counted(rule.count, "day")} of use`
    case "storeAvailable":
      return `the ${rule.store} store on the device`
    case "collectorAvailable":
      return rule.outlet === "positive" ? "a way to leave a review" : "a way to send feedback"
    case "rollout":
      return `in the ${rule.percent}% of “${rule.name}”`
    case "custom":
      return rule.name
    case "all":
    case "any":
    case "not":
      return `${{ all: "all of", any: "one of", not: "not" }[rule.rule]} (${rule.rules.map(describeRule).join("; ")})`
  }
}
