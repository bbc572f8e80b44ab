// `promptIfReady()`: claims a showing, and opens the prompt or requests the native sheet.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { AmplifyError } from "../base/error.js"
import { REVIEW_ATTEMPTED } from "../base/events.js"
import type { Decisions } from "../deciding/decisions.js"
import { missingCollector, type Obstacles } from "../deciding/obstacles.js"
import type { StartGate } from "../deciding/start-gate.js"
import { type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { CommentBox } from "./comment-box.js"
import type { CurrentPrompt } from "./current-prompt.js"
import type { Deliver } from "./deliver.js"
import type { StartOptions } from "./options.js"
import { deliveryFor, firstStateOf, type ResolvedRoute } from "./resolved-route.js"
import type { Showings } from "./showing.js"

export type Start = (options?: StartOptions) => Effect.Effect<boolean>

interface Needs {
  readonly guard: Guard
  readonly decisions: Decisions
  readonly gate: StartGate
  readonly obstacles: Obstacles
  readonly current: CurrentPrompt
  readonly deliver: Deliver
  /** The route for a prompt, once all that was tracked is stored. */
  readonly route: Guarded<ResolvedRoute>
  /** The route for a comment box that comes back with its draft. */
  readonly boxRoute: Guarded<ResolvedRoute>
  readonly box: CommentBox
  readonly showings: Showings
}

const STARS_IGNORED =
  'stars has no effect in the "open" flow, which asks for no opinion. Use the flow "opinion" or "survey"'

export const makeStart = ({
  guard,
  decisions,
  gate,
  obstacles,
  current,
  deliver,
  box,
  showings,
  ...needs
}: Needs): Start => {
  let lastAttempt: Fiber.Fiber<boolean> | undefined
  let hasReportedStars = false

  const requestSheet = Effect.fnUntraced(function* (route: ResolvedRoute, { onEvent }: StartOptions) {
    // The user may have left while the attempt was being recorded.
    if (!gate.isOpen("silent")) return false
    const { outcome } = yield* deliver(deliveryFor(route, "positive"), onEvent)
    const isRequested = outcome === "collected"
    showings.begin("silent", route.facts, { outcome: isRequested ? "requested" : "failed" })
    return isRequested
  })

  const tryToStart = Effect.fnUntraced(function* (options: StartOptions) {
    const { force, mount } = options
    const route = yield* needs.route
    const { flow } = route
    // In the silent flow, an app that calls this itself wants the sheet, and may have nothing that draws a box.
    const canDrawBox = flow !== "silent" || !!mount
    if (canDrawBox && (yield* box.restore(needs.boxRoute, options))) return true
    // These hold even when the prompt is forced.
    const obstacle = missingCollector(route) ?? (gate.isOpen(flow) ? undefined : "background")
    if (obstacle) {
      obstacles.log(obstacle)
      return false
    }

    const event = flow === "silent" ? REVIEW_ATTEMPTED : "PROMPT_SHOWN"
    const claim = yield* decisions.claim(route, event, force, () => gate.isOpen(flow, mount))
    if (claim.outcome !== "claimed") {
      if (mount && claim.outcome === "blocked") gate.retryAt(claim.eligibleAt, mount)
      else if (mount) gate.retryWhenOpen(flow, mount)
      const reason = claim.outcome === "unwanted" && obstacles.find(route, false)
      if (reason) obstacles.log(reason)
      return false
    }

    gate.cancelRetry()
    if (box.isUnattended()) current.hide()
    if (flow === "silent") return yield* requestSheet(route, options)
    // The user may have pressed the app's own feedback button while the showing was being recorded.
    if (current.get()) return true
    const state = firstStateOf(route)
    const showing = showings.begin(flow, route.facts, state.scale && { scale: state.scale })
    current.show({ route, judgedHistory: claim.history, showing, options }, state)
    return true
  }, withSafeAnswer(false))

  return Effect.fnUntraced(function* (options = {}) {
    if (!options?.mount && !options?.force) obstacles.noteStartByApp()
    // Starts take turns, so that two at once make one showing.
    while (lastAttempt && !lastAttempt.pollUnsafe()) yield* Fiber.await(lastAttempt)

    const open = current.get()
    if (open && !box.isUnattended()) {
      if (options.wantsStars && open.route.flow === "open" && !hasReportedStars) {
        hasReportedStars = true
        guard.report(new AmplifyError("config", STARS_IGNORED))
      }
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
