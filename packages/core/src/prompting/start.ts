// `promptIfReady()`: claims a showing, and opens the prompt or requests the native sheet.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { REVIEW_ATTEMPTED } from "../base/events.js"
import type { Decisions } from "../deciding/decisions.js"
import type { StartGate } from "../deciding/start-gate.js"
import { type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { CurrentPrompt } from "./current-prompt.js"
import type { Deliver } from "./deliver.js"
import type { StartOptions } from "./options.js"
import { deliveryFor, type ResolvedRoute } from "./resolved-route.js"

export type Start = (options?: StartOptions) => Effect.Effect<boolean>

interface Needs {
  readonly guard: Guard
  readonly decisions: Decisions
  readonly gate: StartGate
  readonly current: CurrentPrompt
  readonly deliver: Deliver
  /** The route for a prompt, once all that was tracked is stored. */
  readonly route: Guarded<ResolvedRoute>
}

export const makeStart = ({ guard, decisions, gate, current, deliver, ...needs }: Needs): Start => {
  let lastAttempt: Fiber.Fiber<boolean> | undefined

  const requestSheet = Effect.fnUntraced(function* (route: ResolvedRoute, { onEvent }: StartOptions) {
    // The user may have left while the attempt was being recorded.
    if (!gate.isOpen("silent")) return false
    const { outcome } = yield* deliver(deliveryFor(route, "positive"), onEvent)
    return outcome === "collected"
  })

  const tryToStart = Effect.fnUntraced(function* (options: StartOptions) {
    const { force, mount } = options
    const route = yield* needs.route
    const { flow, outlets } = route
    // Even when forced, only the opinion question makes sense with nowhere to send the user.
    if (flow !== "opinion" && outlets.length === 0) return false
    if (!gate.isOpen(flow)) {
      guard.log("no prompt: the app is in the background")
      return false
    }

    const event = flow === "silent" ? REVIEW_ATTEMPTED : "PROMPT_SHOWN"
    const claim = yield* decisions.claim(route, event, force, () => gate.isOpen(flow, mount))
    if (claim.outcome !== "claimed") {
      if (mount && claim.outcome === "blocked") gate.retryAt(claim.eligibleAt, mount)
      else if (mount) gate.retryWhenOpen(flow, mount)
      return false
    }

    gate.cancelRetry()
    if (flow === "silent") return yield* requestSheet(route, options)
    current.show({ route, judgedHistory: claim.history, options }, { step: flow, outlets })
    return true
  }, withSafeAnswer(false))

  return Effect.fnUntraced(function* (options = {}) {
    // Starts take turns, so that two at once make one showing.
    while (lastAttempt && !lastAttempt.pollUnsafe()) yield* Fiber.await(lastAttempt)

    const open = current.get()
    if (open) {
      open.options = { ...open.options, ...options }
      return true
    }
    const attempt = guard.fork(tryToStart(options))
    lastAttempt = attempt
    return yield* Fiber.join(attempt).pipe(
      Effect.onInterrupt(() => Effect.sync(() => attempt.interruptUnsafe())),
    )
  })
}
