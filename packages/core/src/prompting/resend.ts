// A comment that the user sent just as the page went. It is sent again under its ID, and its box does not come back.
import * as Effect from "effect/Effect"
import { type CollectorChain, isCommentBox } from "../collecting/collector-chain.js"
import type { CommentDrafts } from "../recording/comment-drafts.js"
import type { Guarded } from "../runtime/guard.js"
import { deliveryFor, type ResolvedRoute } from "./resolved-route.js"
import type { Showings } from "./showing.js"

interface Needs {
  readonly drafts: CommentDrafts
  readonly chain: CollectorChain
  readonly showings: Showings
  readonly route: Guarded<ResolvedRoute>
}

export const resendInterruptedComment: (needs: Needs) => Guarded<void> = Effect.fnUntraced(function* ({
  drafts,
  chain,
  showings,
  ...needs
}) {
  const draft = yield* drafts.latest
  if (!draft?.isBeingSent) return
  const route = yield* needs.route
  const { outlet, commentId, result } = draft
  // The user is not there to follow a link.
  const collectors = route[outlet].filter(isCommentBox)
  const { outcome } = yield* chain.collect({
    ...deliveryFor(route, outlet, draft),
    collectors,
    commentId,
    showingId: result?.id,
  })

  if (outcome === "collected") showings.resume(result)?.update({ outcome: "feedback" })
  const isStillTheDraft = (yield* drafts.latest) === draft
  if (!isStillTheDraft) return
  if (outcome === "collected") drafts.discard()
  else drafts.save({ ...draft, isBeingSent: false })
})
