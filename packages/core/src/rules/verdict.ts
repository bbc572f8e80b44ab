// The meaning of each rule, as a pure function of history, facts and time.
import type { Outlet } from "../base/outlet.js"
import { DAY } from "../history/history.js"
import { countAfter } from "../history/order.js"
import { placeIn } from "./rollout.js"
import type { Rule, RuleContext } from "./rule.js"

/** Why a rule passes or blocks. */
type VerdictReason = "met" | "too-few" | "too-many" | "too-soon" | "same-version" | "unavailable" | "not-met"

/** How one rule stands. */
export interface Verdict {
  readonly rule: Rule
  readonly passed: boolean
  readonly reason: VerdictReason
  /** The facts behind the verdict, in English, for developers. */
  readonly message: string
  /** When time alone will turn this verdict over. For `all`, `any` and `not`, see their `rules`. */
  readonly changesAt?: number
  /** The verdicts inside `all`, `any` or `not`. */
  readonly rules?: ReadonlyArray<Verdict>
}

/** A rule's context, with the answers that had to be awaited. */
export interface Situation extends RuleContext {
  readonly outlets: ReadonlyArray<Outlet>
  readonly custom: ReadonlyMap<Rule, boolean>
}

/** A verdict without its rule. */
interface Finding {
  readonly passed: boolean
  /** The reason, should it block. */
  readonly unmet: VerdictReason
  /** A function, since a replay of millions of rows reads none. */
  readonly message: () => string
  readonly turnsAt?: number
  /** For a rule that counts, how many more would turn it over. */
  readonly turnsAfter?: number
  readonly rules?: ReadonlyArray<Verdict>
}

const atLeast = (least: number, subject: string, count = 0, turnsAt?: number): Finding => ({
  passed: count >= least,
  unmet: "too-few",
  message: () => `${subject}: ${count}, needs at least ${least}`,
  turnsAt,
  turnsAfter: least - count,
})

const fewerThan = (limit: number, subject: string, count = 0, turnsAt?: number): Finding => ({
  passed: count < limit,
  unmet: "too-many",
  message: () => `${subject}: ${count}, needs fewer than ${limit}`,
  turnsAt,
  turnsAfter: limit - count,
})

const waited = (
  days: number,
  subject: string,
  now: number,
  since = now,
  wait = Math.ceil(days * DAY),
): Finding => ({
  passed: now - since >= wait,
  unmet: "too-soon",
  message: () => `Days since ${subject}: ${Math.floor(((now - since) / DAY) * 10) / 10}, needs ${days}`,
  turnsAt: since + wait,
})

const changed = (passed: boolean, event: string, last: unknown, current: unknown): Finding => ({
  passed,
  unmet: "same-version",
  message: () => `${event}: last in version ${last}, now ${current}`,
})

const available = (passed: boolean, subject: string): Finding => ({
  passed,
  unmet: "unavailable",
  message: () => `${subject}: ${passed ? "" : "not "}available`,
})

const neverHappened = (passed: boolean, event: string): Finding => ({
  passed,
  unmet: "too-few",
  message: () => `${event}: never happened`,
})

const holds = (passed: boolean, message: string): Finding => ({
  passed,
  unmet: "not-met",
  message: () => message,
})

/** Compares builds part by part, so that `10.14.1` is above `10.9.1`. */
const isHigher = (code: string | number = 0, than: string | number = 0): boolean => {
  const others = `${than}`.split(".")
  const differences = `${code}`
    .split(".")
    .map((part, index) => parseInt(part) - parseInt(others[index] ?? "0"))
  return (differences.find(Boolean) ?? 0) > 0
}

const examine = (rule: Rule, situation: Situation): Finding => {
  const { history, facts, now } = situation
  const { events } = history
  const { versionName, versionCode } = facts.app

  switch (rule.rule) {
    case "minCount":
      return atLeast(rule.count, rule.event, events[rule.event]?.count)
    case "maxCount":
      return fewerThan(rule.count, rule.event, events[rule.event]?.count)
    case "minSessions":
      return atLeast(rule.count, "Sessions", events.APP_SESSION_STARTED?.count)
    case "minActiveDays":
      return atLeast(rule.count, "Days of use", history.days.length)
    case "minInVersion":
    case "maxInVersion": {
      const record = events[rule.event]
      const count = record?.versionName === versionName ? record.versionCount : 0
      const compare = rule.rule === "minInVersion" ? atLeast : fewerThan
      return compare(rule.count, `${rule.event} in ${versionName}`, count)
    }
    case "minInWindow":
    case "maxInWindow": {
      const span = rule.days * DAY
      const inside = events[rule.event]?.recent.filter((time) => now - time < span) ?? []
      // Either rule turns over when this occurrence leaves the window.
      const decisive = inside[inside.length - rule.count] ?? -Infinity
      const compare = rule.rule === "minInWindow" ? atLeast : fewerThan
      return compare(
        rule.count,
        `${rule.event} in ${rule.days} days`,
        inside.length,
        decisive + Math.ceil(span),
      )
    }
    case "minSince": {
      const [record, since] = [events[rule.event], events[rule.since]]
      if (!since) return neverHappened(true, rule.since)
      return atLeast(rule.count, `${rule.event} since ${rule.since}`, record && countAfter(record, since))
    }

    case "cooldown": {
      const record = events[rule.event]
      return record ? waited(rule.days, rule.event, now, record.lastAt) : neverHappened(true, rule.event)
    }
    case "warmup": {
      const record = events[rule.event]
      if (!record) return neverHappened(false, rule.event)
      // As on Android, a warm-up needs more than its days, where a cooldown needs at least them.
      return waited(
        rule.days,
        `the first ${rule.event}`,
        now,
        record.firstAt,
        Math.floor(rule.days * DAY) + 1,
      )
    }
    case "crashCooldown":
      return examine({ rule: "cooldown", event: "APP_CRASHED", days: rule.days }, situation)
    case "installCooldown":
      return waited(rule.days, "the install", now, history.installedAt)
    case "updateCooldown":
      return waited(rule.days, "the update", now, history.updatedAt ?? history.installedAt)

    case "versionNameChanged": {
      const record = events[rule.event]
      if (!record) return neverHappened(true, rule.event)
      return changed(versionName !== record.versionName, rule.event, record.versionName, versionName)
    }
    case "versionCodeChanged": {
      const record = events[rule.event]
      if (!record) return neverHappened(true, rule.event)
      return changed(isHigher(versionCode, record.versionCode), rule.event, record.versionCode, versionCode)
    }

    case "storeAvailable":
      return available(facts.stores.includes(rule.store), `Store ${rule.store}`)
    case "collectorAvailable":
      return available(situation.outlets.includes(rule.outlet), `A ${rule.outlet} collector`)
    case "rollout":
      return holds(placeIn(rule.name, history.seed) < rule.percent, `${rule.name}: ${rule.percent}% of users`)
    case "custom":
      return holds(situation.custom.get(rule) === true, rule.name)

    case "all":
    case "any":
    case "not": {
      const rules = rule.rules.map((inner) => judge(inner, situation))
      const count = rules.filter((inner) => inner.passed).length
      const passed = { all: count === rules.length, any: count > 0, not: count === 0 }[rule.rule]
      return { ...holds(passed, `${rule.rule}: ${count} of ${rules.length} pass`), rules }
    }
  }
}

export const judge = (rule: Rule, situation: Situation): Verdict => {
  const { passed, unmet, message, turnsAt = -Infinity, rules } = examine(rule, situation)
  const changesAt = turnsAt > situation.now ? turnsAt : undefined
  const verdict = { rule, passed, reason: passed ? "met" : unmet, message: message(), changesAt } as const
  return rules ? { ...verdict, rules } : verdict
}

export const passes = (rule: Rule, situation: Situation): boolean => examine(rule, situation).passed

/** It is 0 or less for a rule that no count can turn over. */
export const occurrencesToTurn = (rule: Rule, situation: Situation): number =>
  examine(rule, situation).turnsAfter ?? 0
