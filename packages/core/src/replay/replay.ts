// What an instance would do with a user's events, as plain calls. Times must not go back.
import { checkOneOf, checkOption, checkPositive } from "../base/checks.js"
import { AmplifyError } from "../base/error.js"
import { isBuiltIn, REVIEW_ATTEMPTED } from "../base/events.js"
import { type Facts, STORES } from "../base/facts.js"
import { isName, MAX_EVENTS } from "../base/limits.js"
import { eventsOfAnswers } from "../flow/answers.js"
import { type Answer, type Flow, FLOWS, possibleOutlets } from "../flow/flow.js"
import { makeRoom, recordEvent, recordForeground, recordLaunch } from "../history/changes.js"
import { copyEvents, type Draft, emptyHistory } from "../history/history.js"
import { decide, type Decision, eventsIn, flatten } from "../rules/decision.js"
import type { Rule } from "../rules/rule.js"
import { standingRules } from "../rules/standing.js"
import { checkRules } from "../rules/validation.js"
import { passes, type Situation } from "../rules/verdict.js"
import { blocksUntil, canShareVisits, copyVisits } from "./sharing.js"

/**
 * The options of an instance that bear on a decision. Every collector and store counts as available.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface ReplayOptions {
  readonly rules: ReadonlyArray<Rule>
  readonly flow?: Flow
  readonly laterDays?: number
  /** Every event that a visit may have. With this, those that can change no decision are not recorded. */
  readonly events?: ReadonlyArray<string>
  /** An event that is kept for `count`, even if no rule names it. */
  readonly counted?: string
}

/**
 * One user. All but `visit` speak of the moment of the last visit.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface ReplayedUser {
  /** The app is in front and tracks the event. The first visit is the install, and one in another version an update. */
  visit(at: number, event: string, version: string): void
  crash(): void
  isAllowed(): boolean
  /** The rules that do not pass. */
  blockers(): Array<Rule>
  explain(): Decision
  /** Shows the prompt and gives it the answers, or in the silent flow requests the sheet. */
  ask(answers: ReadonlyArray<Answer>): void
  /** How often the event was recorded. */
  count(event: string): number
  /** A copy that lives this user's further visits, but is asked on its own. Never ask a user that you fork. */
  fork(): Pick<ReplayedUser, "isAllowed" | "explain" | "ask">
}

/**
 * Starts a user's life. The seed places them in rollouts. The install is at `installedAt`, if that is before the
 * first visit.
 *
 * For Amplify's own packages; apps do not need it.
 */
export type Replay = (seed: number, installedAt?: number) => ReplayedUser

const factsFor = (version: string): Facts => ({
  // Only a version that is made of numbers can stand for the build too.
  app: { name: "App", id: "app", versionName: version, versionCode: /\d+(\.\d+)*/.exec(version)?.[0] },
  platform: "replay",
  os: "unknown",
  stores: STORES,
})

/**
 * A wrong option throws here.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const makeReplay = ({
  rules,
  flow = "opinion",
  laterDays,
  events,
  counted,
}: ReplayOptions): Replay => {
  checkRules(rules)
  checkOneOf(flow, "flow", FLOWS)
  checkPositive(laterDays ?? 1, "laterDays")
  const keptEvents = [...eventsIn(rules), ...(counted === undefined ? [] : [counted])]
  const customRules = flatten(rules).filter((rule) => rule.rule === "custom")
  const asking = { laterDays, isNativeSheet: flow === "silent" }
  // A custom rule may read any event, and in a full history one event keeps out another.
  const mayOmit = events && events.length <= MAX_EVENTS && customRules.length === 0
  const omitted = new Set(
    mayOmit ? events.filter((event) => !isBuiltIn(event) && !keptEvents.includes(event)) : [],
  )
  const custom = new Map<Rule, boolean>()
  const sharesVisits = canShareVisits(rules, events)
  let latestFacts = factsFor("")

  /** Nothing else holds the history, so it is changed in place. */
  const live = (history: Draft, installedAt = Infinity) => {
    let situation: Situation = {
      history,
      facts: latestFacts,
      now: 0,
      outlets: possibleOutlets(flow),
      custom,
    }
    let blocker: Rule | undefined
    /** The forks that must record each visit themselves. */
    const followers: Array<ReplayedUser> = []
    const record = (event: string) => recordEvent(history, event, situation.now, situation.facts.app)

    const allRules = () => {
      for (const rule of customRules) {
        const answer = rule.test(situation)
        checkOption(
          typeof answer !== "object",
          `the rule "${rule.name}"`,
          "answer at once, with true or false",
        )
        custom.set(rule, Boolean(answer))
      }
      const standing = standingRules(history, asking)
      return standing.length > 0 ? [...rules, ...standing] : rules
    }

    const user: ReplayedUser = {
      visit: (now, event, version) => {
        for (const follower of followers) follower.visit(now, event, version)
        if (version !== latestFacts.app.versionName) latestFacts = factsFor(version)
        const facts = latestFacts
        situation = { history, facts, now, outlets: situation.outlets, custom }
        if (history.versionName === undefined && installedAt < now)
          recordLaunch(history, now, { ...facts, installedAt, updatedAt: installedAt })
        else if (version !== history.versionName) recordLaunch(history, now, facts)
        recordForeground(history, now, facts.app)
        if (!omitted.has(event) && isName(event) && makeRoom(history, event, now, keptEvents)) record(event)
      },
      crash: () => {
        for (const follower of followers) follower.crash()
        record("APP_CRASHED")
      },
      isAllowed: () => {
        const all = allRules()
        // What blocked the last visit nearly always blocks this one.
        if (!blocker || !all.includes(blocker) || passes(blocker, situation))
          blocker = all.find((rule) => !passes(rule, situation))
        return !blocker
      },
      blockers: () => allRules().filter((rule) => !passes(rule, situation)),
      explain: () => decide(allRules(), situation),
      ask: (answers) => {
        if (flow === "silent") return [REVIEW_ATTEMPTED, "NATIVE_REVIEW_REQUESTED"].forEach(record)
        const answered = eventsOfAnswers(answers, flow)
        if (answered instanceof AmplifyError) throw answered
        for (const event of ["PROMPT_SHOWN", ...answered]) record(event)
      },
      count: (event) => history.events[event]?.count ?? 0,
      fork: () => {
        const own = { ...history, events: copyEvents(history.events) }
        const fork = live(own)
        fork.moveTo(situation)
        if (!sharesVisits) {
          followers.push(fork.user)
          return fork.user
        }
        let wakesAt = -Infinity
        const caughtUp = () => {
          copyVisits(own, history)
          fork.moveTo(situation)
          return fork.user
        }
        return {
          isAllowed: () => {
            if (situation.now < wakesAt) return false
            if (caughtUp().isAllowed()) return true
            wakesAt = fork.blockedUntil()
            return false
          },
          explain: () => caughtUp().explain(),
          ask: (answers) => {
            fork.moveTo(situation)
            fork.user.ask(answers)
          },
        }
      },
    }

    return {
      user,
      moveTo: ({ facts, now }: Situation) => {
        situation = { history, facts, now, outlets: situation.outlets, custom }
      },
      blockedUntil: () => blocksUntil(blocker!, situation),
    }
  }

  return (seed, installedAt) => live(emptyHistory(seed) as Draft, installedAt).user
}
