// `open()`: runs an outlet's collectors for a button of the app's own, whatever the rules say.
import * as Effect from "effect/Effect"
import type { Outlet } from "../base/outlet.js"
import { isCommentBox } from "../collecting/collector-chain.js"
import { agreement, type Collection, isQuestion } from "../flow/flow.js"
import { type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { CommentBox } from "./comment-box.js"
import type { CurrentPrompt } from "./current-prompt.js"
import { type Deliver, outcomeOf } from "./deliver.js"
import type { OpenOptions } from "./options.js"
import type { PromptEvents } from "./prompt-events.js"
import { deliveryFor, type ResolvedRoute } from "./resolved-route.js"

export type Open = (outlet: Outlet, options?: OpenOptions) => Effect.Effect<Collection>

interface Needs {
  readonly current: CurrentPrompt
  readonly events: PromptEvents
  readonly deliver: Deliver
  readonly box: CommentBox
  readonly route: Guarded<ResolvedRoute>
}

export const makeOpen = ({ current, events, deliver, box, ...needs }: Needs): Open =>
  Effect.fnUntraced(
    function* (outlet, { commentBox, ...details } = {}) {
      const route = yield* needs.route
      const all = route[outlet]
      const needingNoBox = all.filter((collector) => details.comment || !isCommentBox(collector))
      const hasBox = needingNoBox.length < all.length
      const wantsBox = commentBox ?? needingNoBox.length === 0
      if (hasBox && wantsBox) {
        box.showForButton(route, outlet, details)
        return { outcome: "needs-comment" } as const
      }

      if (all.length > 0) {
        events.publish(agreement(outlet))
        // The user has just answered what an open question asks.
        if (isQuestion(current.state())) {
          current.get()?.showing?.update({ outcome: outcomeOf(outlet, details.comment) })
          current.hide()
        }
      }
      return yield* deliver({ ...deliveryFor(route, outlet, details), collectors: needingNoBox })
    },
    withSafeAnswer<Collection>({ outcome: "failed" }),
  )
