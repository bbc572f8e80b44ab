// Gathers what a decision needs, and makes deciding and recording one atomic step.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { AmplifyError } from "../base/error.js"
import type { EventName } from "../base/events.js"
import type { Outlet } from "../base/outlet.js"
import { type Flow, needsCollector } from "../flow/flow.js"
import { recordEvent } from "../history/changes.js"
import { followClock, withClockRepaired } from "../history/clock.js"
import { edit, type History } from "../history/history.js"
import { decide, type Decision, eventsIn, faulted, firstEligibleAt, flatten } from "../rules/decision.js"
import { Presets } from "../rules/presets.js"
import { type Requirement, requirementsFor } from "../rules/requirements.js"
import type { Rule, RuleContext, RuleSource } from "../rules/rule.js"
import { standingRules } from "../rules/standing.js"
import { checkRules } from "../rules/validation.js"
import type { Situation } from "../rules/verdict.js"
import { attempt, attemptAbortable } from "../runtime/attempt.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import type { OpenHistory } from "../recording/stored-history.js"

const CLAIM_ATTEMPTS = 8

/** Who would be asked, and how. */
export interface Candidate extends OpenHistory {
  readonly outlets: ReadonlyArray<Outlet>
  readonly flow: Flow
}

type Claim =
  /** `history` is the one that the rules judged. */
  | { readonly outcome: "claimed"; readonly history: History }
  | { readonly outcome: "blocked"; readonly eligibleAt?: number }
  | { readonly outcome: "unwanted" }

export interface Decisions {
  /** The events that the rules, as last seen, speak of. They must keep their place in a full history. */
  readonly eventsInRules: () => ReadonlyArray<string>
  allows(candidate: Candidate): Guarded<boolean>
  /** `findObstacle` is asked only if the rules allow a prompt. */
  explain(
    candidate: Guarded<Candidate>,
    findObstacle?: (candidate: Candidate) => Decision["obstacle"],
  ): Effect.Effect<Decision>
  /** What must happen before the rules can pass, and the history that says so. It runs no custom rule. */
  requirements(candidate: Candidate): Guarded<{ requirements: Array<Requirement>; history: History }>
  /** Records `event` if the rules allow it, and if `isWanted` still says so at the write. */
  claim(candidate: Candidate, event: EventName, force?: boolean, isWanted?: () => boolean): Guarded<Claim>
}

interface DecisionOptions {
  readonly rules?: RuleSource
  readonly laterDays?: number
  readonly alwaysShow?: boolean
  readonly log?: (message: string) => void
}

const describe = ({ reason, rules }: Decision) =>
  [reason, ...rules.flatMap((verdict) => (verdict.passed ? [] : verdict.message))].join("; ")

export const makeDecisions = (guard: Guard, config: DecisionOptions): Decisions => {
  const { rules: source, laterDays } = config

  let lastRules = typeof source === "object" ? source : []
  const checked = (rules: ReadonlyArray<Rule>) => {
    checkRules(rules)
    return (lastRules = rules)
  }
  const rulesFor = (flow: Flow) =>
    typeof source === "function"
      ? guard.run("rule", "The rules function", Effect.map(attempt(source), checked))
      : Effect.succeed(source ?? (flow === "survey" ? Presets.survey : Presets.standard))

  const askCustomRules = Effect.fnUntraced(function* (rules: ReadonlyArray<Rule>, context: RuleContext) {
    const answers = new Map<Rule, boolean>()
    for (const rule of flatten(rules)) {
      if (rule.rule !== "custom") continue
      const test = attemptAbortable((signal) => rule.test({ ...context, signal }))
      answers.set(rule, Boolean(yield* guard.run("rule", `Rule "${rule.name}"`, test)))
    }
    return answers
  })

  /** All that a decision needs, but for the answers of custom rules. */
  const gather = Effect.fnUntraced(function* ({ stored, facts, flow, outlets }: Candidate, force?: boolean) {
    const rules = force ? [] : yield* rulesFor(flow)
    const snapshot = yield* stored.read
    const now = guard.now()
    // The clock may have returned since the last write, or that write came from another device.
    const history = snapshot.setBack ? withClockRepaired(snapshot, now) : snapshot
    const standing = standingRules(history, {
      laterDays,
      lacksCollector: needsCollector(flow) && outlets.length === 0,
      isNativeSheet: flow === "silent",
    })
    return { rules: [...rules, ...standing], context: { history, facts, now }, outlets, snapshot }
  })

  const evaluate = Effect.fnUntraced(function* (candidate: Candidate, force?: boolean) {
    const { rules, context, outlets, snapshot } = yield* gather(candidate, force)
    const situation: Situation = { ...context, outlets, custom: yield* askCustomRules(rules, context) }
    const decision = decide(rules, situation, force || config.alwaysShow)
    if (config.log) guard.log(describe(decision))
    return { decision, situation, snapshot }
  })

  return {
    eventsInRules: () => eventsIn(lastRules),

    allows: (candidate) => Effect.map(evaluate(candidate), ({ decision }) => decision.allowed),

    requirements: (candidate) =>
      Effect.map(gather(candidate, config.alwaysShow), ({ rules, context, outlets }) => ({
        requirements: config.alwaysShow
          ? []
          : requirementsFor(rules, { ...context, outlets, custom: new Map() }),
        history: context.history,
      })),

    explain: (findCandidate, findObstacle) =>
      Effect.gen(function* () {
        const candidate = yield* findCandidate
        const { decision, situation } = yield* evaluate(candidate)
        const obstacle = decision.allowed ? findObstacle?.(candidate) : undefined
        return {
          ...decision,
          eligibleAt: firstEligibleAt(decision, situation),
          ...(obstacle && { obstacle }),
        }
      }).pipe(Effect.catchCause((cause) => Effect.succeed(faulted(Cause.squash(cause) as AmplifyError)))),

    // Rules may be async and a storage update may not, so the update checks that the history is
    // still the one that they judged.
    claim: Effect.fnUntraced(function* (candidate, event, force, isWanted = () => true) {
      for (let tries = 0; tries < CLAIM_ATTEMPTS; tries++) {
        const { decision, situation, snapshot } = yield* evaluate(candidate, force)
        if (!decision.allowed) return { outcome: "blocked", eligibleAt: firstEligibleAt(decision, situation) }
        if (!isWanted()) return { outcome: "unwanted" }
        let isClaimed = false
        yield* candidate.stored.update((history) => {
          isClaimed = history === snapshot && isWanted()
          if (!isClaimed) return history
          return edit(history, (draft) => {
            followClock(draft, guard.now())
            recordEvent(draft, event, guard.now(), candidate.facts.app)
          })
        })
        if (isClaimed) return { outcome: "claimed", history: snapshot }
      }
      return { outcome: "blocked" }
    }),
  }
}
