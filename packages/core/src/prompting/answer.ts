// `answer()`: moves the open prompt through its flow, and runs the collectors when the flow asks for them.
import * as Effect from "effect/Effect"
import type { Outlet } from "../base/outlet.js"
import { boxSettingsOf, type CollectorChain, isCommentBox } from "../collecting/collector-chain.js"
import {
  afterAnswer,
  afterCollection,
  afterEdit,
  agreement,
  type Answer,
  type AnswerDetails,
  type Collection,
  type PromptState,
} from "../flow/flow.js"
import type { CommentBox } from "./comment-box.js"
import type { CurrentPrompt, OpenPrompt } from "./current-prompt.js"
import { type Deliver, outcomeOf } from "./deliver.js"
import type { PromptEvents } from "./prompt-events.js"
import { deliveryFor } from "./resolved-route.js"

export type TakeAnswer = (answer: Answer, details?: AnswerDetails) => Effect.Effect<void>

interface Needs {
  readonly current: CurrentPrompt
  readonly events: PromptEvents
  readonly chain: CollectorChain
  readonly deliver: Deliver
  readonly box: CommentBox
}

const hasThanks = ({ options }: OpenPrompt) => options.thanks ?? true

const deliveryOf = (prompt: OpenPrompt, outlet: Outlet, state: PromptState) => ({
  ...deliveryFor(prompt.route, outlet, state),
  showingId: prompt.showing?.result().id,
})

export const makeAnswer = ({ current, events, chain, deliver, box }: Needs): TakeAnswer => {
  /** Runs the outlet's collectors while the prompt is in the `busy` state, and then moves it on. */
  const collect = (prompt: OpenPrompt, outlet: Outlet, busy: PromptState) => {
    const { onEvent } = prompt.options
    const thanks = hasThanks(prompt)
    const collectors = prompt.route[outlet]
    const { draft } = prompt
    let progress: "stored" | "delivered" | undefined

    /** From here on a reload must neither bring the comment back nor find the showing unfinished. */
    const noteTaken = () => {
      prompt.showing?.update({ outcome: outcomeOf(outlet, busy.comment) })
      box.discardDraft(prompt)
    }

    const delivery = {
      ...deliveryOf(prompt, outlet, busy),
      commentId: draft?.commentId,
      onStored: () => {
        progress ??= "stored"
        noteTaken()
      },
      onDelivered: () => {
        progress = "delivered"
        const state = current.state()
        if (current.get() === prompt && state.isQueued)
          current.apply([{ ...state, isQueued: false, fallback: undefined }])
      },
    }

    const finish = (collection: Collection) => {
      if (collection.outcome === "collected") noteTaken()
      if (collection.outcome === "failed") prompt.showing?.update({ outcome: "failed" })
      // The prompt may have been closed meanwhile.
      if (current.state() !== busy) return
      if (collection.outcome === "failed") {
        // A second try goes under the same ID.
        prompt.draft = draft
        box.saveDraft(prompt, { ...busy, busy: false })
      }
      if (collection.outcome === "needs-comment") prompt.showing?.update({ outcome: "pending" })
      const isQueued = collection.outcome === "collected" && progress === "stored"
      const queued = isQueued && { isQueued, fallback: chain.failure(delivery).fallback }
      current.apply(afterCollection({ ...busy, ...boxSettingsOf(collectors), ...queued }, collection, thanks))
    }

    // An Effect caller that stops waiting stops the collector too, and the prompt must not stay busy.
    const giveUp = Effect.sync(() => {
      events.publish(["COLLECTION_FAILED"], onEvent)
      finish(chain.failure(delivery))
    })

    // The app may not come back from a link, so the result is reported before the link opens.
    const opensLink = busy.step !== "comment" && !collectors.slice(0, 1).some(isCommentBox)
    if (opensLink) prompt.showing?.update({ outcome: outcomeOf(outlet) })
    return deliver(delivery, onEvent).pipe(
      Effect.onInterrupt(() => giveUp),
      Effect.map(finish),
    )
  }

  const edit = (prompt: OpenPrompt, details: AnswerDetails) => {
    const edited = afterEdit(current.state(), details)
    if (!edited) return
    current.edit(edited)
    box.saveDraft(prompt, edited)
  }

  return Effect.fnUntraced(function* (answer, details) {
    const prompt = current.get()
    if (!prompt) return
    if (answer === "edit") return edit(prompt, details ?? {})
    const state = current.state()
    const transition = afterAnswer(state, answer, details ?? {}, hasThanks(prompt))
    if (!transition) return
    const [next] = transition

    const isCancel = answer === "dismiss" || answer === "skip"
    if (isCancel) box.discardDraft(prompt)
    if (isCancel && state.step === "comment" && !state.busy && state.outlet)
      chain.skipComment(
        deliveryOf(prompt, state.outlet, { ...state, comment: undefined, contact: undefined }),
      )
    current.apply(transition)

    if (!next.busy || !next.outlet) return
    if (prompt.awaitsAgreement) events.publish(agreement(next.outlet))
    prompt.awaitsAgreement = false
    if (prompt.draft) box.saveDraft(prompt, next)
    yield* collect(prompt, next.outlet, next)
  })
}
