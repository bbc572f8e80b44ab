// `open()`: runs an outlet's collectors for a button of the app's own, whatever the rules say.
import * as Effect from "effect/Effect"
import type { Outlet } from "../base/outlet.js"
import { commentLimitOf, isCommentBox } from "../collecting/collector-chain.js"
import { agreement, type AnswerDetails, type Collection, isQuestion } from "../flow/flow.js"
import { type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { CurrentPrompt } from "./current-prompt.js"
import type { Deliver } from "./deliver.js"
import type { OpenOptions } from "./options.js"
import type { PromptEvents } from "./prompt-events.js"
import { deliveryFor, type ResolvedRoute } from "./resolved-route.js"

export type Open = (outlet: Outlet, options?: OpenOptions) => Effect.Effect<Collection>

interface Needs {
  readonly current: CurrentPrompt
  readonly events: PromptEvents
  readonly deliver: Deliver
  readonly route: Guarded<ResolvedRoute>
}

export const makeOpen = ({ current, events, deliver, ...needs }: Needs): Open => {
  const showCommentBox = (route: ResolvedRoute, outlet: Outlet, details: AnswerDetails): Collection => {
    const { step, busy } = current.state()
    // A box that is open already may hold what the user has typed.
    if (step !== "comment" && !busy) {
      const maxCommentLength = commentLimitOf(route[outlet])
      current.show(
        { route, options: {} },
        { ...details, maxCommentLength, step: "comment", outlets: route.outlets, outlet },
      )
    }
    return { outcome: "needs-comment" }
  }

  return Effect.fnUntraced(
    function* (outlet, { commentBox, ...details } = {}) {
      const route = yield* needs.route
      const all = route[outlet]
      const needingNoBox = all.filter((collector) => details.comment || !isCommentBox(collector))
      const hasBox = needingNoBox.length < all.length
      const wantsBox = commentBox ?? needingNoBox.length === 0
      if (hasBox && wantsBox) return showCommentBox(route, outlet, details)

      if (all.length > 0) {
        events.publish(agreement(outlet))
        // The user has just answered what an open question asks.
        if (isQuestion(current.state())) current.hide()
      }
      return yield* deliver({ ...deliveryFor(route, outlet, details), collectors: needingNoBox })
    },
    withSafeAnswer<Collection>({ outcome: "failed" }),
  )
}
