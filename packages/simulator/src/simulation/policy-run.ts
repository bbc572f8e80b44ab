// Takes the users through one policy, one after another.
import type { Rule } from "@amplify/core"
import { makeReplay, type ReplayedUser } from "@amplify/core/server"
import type { Visitor } from "../input/rows.js"
import type { Policy, SimulateOptions } from "../options.js"
import type { Moment, PolicyResult } from "../result.js"
import { answersFor, mix, type Reaction, reactionTo } from "./answers.js"
import { describeRule } from "./describe-rule.js"
import type { Returning } from "./returning.js"
import { makeSweep } from "./sweep.js"
import { makeTally } from "./tally.js"

export interface PolicyRun extends Visitor {
  finish(): PolicyResult
}

/** The user whose rows are coming in. */
interface Current {
  readonly user: ReplayedUser
  /** Who is asked: that user, or during a sweep, which needs that user unasked, a fork of them. */
  asked: ReturnType<ReplayedUser["fork"]>
  readonly seed: number
  readonly alone: Set<Rule>
  closest?: ReadonlyArray<Rule>
  version: string
  installedAt?: number
  waited: number
  showings: number
}

const blockersOf = (user: Current["asked"]): Moment["blockers"] =>
  user
    .explain()
    .rules.flatMap(({ passed, rule, message }) =>
      passed ? [] : { description: describeRule(rule), message },
    )

export const runPolicy = (
  policy: Policy,
  options: SimulateOptions,
  events: ReadonlyArray<string>,
  returning: Returning,
): PolicyRun => {
  const { flow = "opinion", laterDays, answers = {}, seed = 1 } = options
  const replay = makeReplay({ rules: policy.rules, flow, laterDays, events, counted: options.sweep?.event })
  const crashes = new Set(options.crashes)
  const tally = makeTally(policy)
  const sweep = makeSweep(options, returning)
  const life: Array<Moment> | undefined = options.user === undefined ? undefined : []
  let current: Current | undefined

  const endUser = () => {
    sweep?.endUser()
    if (current?.showings) tally.addAsked(current.showings, current.waited, returning.hasReturned())
    else if (current) tally.addNeverAsked(current.closest ?? [], current.alone)
  }

  // Until the first showing, every rule is judged, to know what stood in the way.
  const isAllowed = (now: Current) => {
    if (now.showings > 0) return now.asked.isAllowed()
    const blockers = now.user.blockers()
    if (blockers.length <= (now.closest?.length ?? Infinity)) now.closest = blockers
    if (blockers.length === 1) now.alone.add(blockers[0]!)
    return blockers.length === 0
  }

  const ask = (now: Current, at: number): Reaction | undefined => {
    const reaction = reactionTo(now.showings, now.seed, answers)
    if (sweep && now.showings === 0) now.asked = now.user.fork()
    if (now.showings++ === 0) now.waited = at - now.installedAt!
    now.asked.ask(answersFor(reaction, flow))
    tally.addShowing(at, reaction)
    return reaction
  }

  return {
    startUser: (high, low, installedAt) => {
      endUser()
      const own = mix(mix(high, low), seed)
      const user = replay(own, installedAt)
      sweep?.startUser(user, own)
      current = {
        user,
        asked: user,
        seed: own,
        alone: new Set(),
        closest: undefined,
        version: "unknown",
        installedAt: undefined,
        waited: 0,
        showings: 0,
      }
    },

    visit: (at, event, version) => {
      const now = current!
      now.installedAt ??= at
      now.version = version ?? now.version
      now.user.visit(at, event, now.version)
      if (crashes.has(event)) now.user.crash()
      sweep?.afterVisit()
      const isAsked = isAllowed(now)
      const answer = isAsked ? ask(now, at) : undefined
      life?.push({ at, event, isAsked, answer, blockers: isAsked ? [] : blockersOf(now.asked) })
    },

    finish: () => {
      endUser()
      return { ...tally.result(), ...sweep?.result(), life }
    },
  }
}
