// The comment box: stores what is typed in it, brings it back after a reload, and shows it for the app's own button.
import * as Effect from "effect/Effect"
import { AmplifyError } from "../base/error.js"
import { newId } from "../base/id.js"
import type { Outlet } from "../base/outlet.js"
import { boxSettingsOf, isCommentBox } from "../collecting/collector-chain.js"
import { type AnswerDetails, isQuestion, type PromptState } from "../flow/flow.js"
import type { CommentDraft, CommentDrafts } from "../recording/comment-drafts.js"
import { type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { CurrentPrompt, OpenPrompt } from "./current-prompt.js"
import type { PromptOptions } from "./options.js"
import type { ResolvedRoute } from "./resolved-route.js"
import type { Showings } from "./showing.js"

export interface CommentBox {
  /** Stores the state's comment as the prompt's draft. */
  saveDraft(prompt: OpenPrompt, state: PromptState): void
  discardDraft(prompt: OpenPrompt): void
  /** Shows the box with the draft of an earlier launch, and says whether there was one. */
  restore(route: Guarded<ResolvedRoute>, options: PromptOptions): Guarded<boolean>
  /** Shows the box because the user has asked for it. */
  showForButton(route: ResolvedRoute, outlet: Outlet, details: AnswerDetails): void
  /** True for a box that `open()` brought up, but that nothing draws and nobody has typed in. */
  isUnattended(): boolean
  /** Hides a restored box whose draft another tab has sent or cancelled, unless the user has typed in it here. */
  readonly hideIfSentElsewhere: Effect.Effect<void>
}

interface Needs {
  readonly guard: Guard
  readonly current: CurrentPrompt
  readonly drafts: CommentDrafts
  readonly showings: Showings
  readonly hasSubscribers: () => boolean
  /** Without a comment collector there is no draft to look for. */
  readonly canHaveDraft: Guarded<boolean>
}

const NOTHING_MOUNTED =
  "open() needs a comment box, but no prompt is mounted to draw it. Mount AmplifyProvider or <amplify-prompt>. " +
  "With a form of your own, subscribe() to the flow or pass { comment }"

const emptyBox = (route: ResolvedRoute, outlet: Outlet): PromptState => ({
  ...boxSettingsOf(route[outlet]),
  step: "comment",
  outlets: route.outlets,
  outlet,
})

export const makeCommentBox = ({
  guard,
  current,
  drafts,
  showings,
  hasSubscribers,
  canHaveDraft,
}: Needs): CommentBox => {
  let lastOpenId = 0
  /** The draft that came from storage, as long as the user has not changed it. */
  let restored: CommentDraft | undefined
  /** A draft comes back by itself only once in a launch, so that `abandon` can take it away. */
  let mayRestore = true

  const discardDraft = (prompt: OpenPrompt) => {
    if (prompt.draft) drafts.discard()
    prompt.draft = undefined
  }

  const saveDraft = (prompt: OpenPrompt, state: PromptState) => {
    const { outlet, comment = "", contact, rating, scale, busy } = state
    if (!outlet || !comment.trim()) return discardDraft(prompt)
    const last = prompt.draft
    const isSameText = last?.comment === comment && last.contact === contact
    mayRestore = false
    prompt.draft = {
      commentId: isSameText ? last.commentId : newId(guard.now()),
      savedAt: guard.now(),
      outlet,
      comment,
      contact,
      rating,
      scale,
      hasAgreed: !prompt.awaitsAgreement,
      isBeingSent: busy && prompt.route[outlet].find(isCommentBox)?.dropsDuplicates,
      result: prompt.showing?.result(),
    }
    drafts.save(prompt.draft)
  }

  const showDraft = (prompt: OpenPrompt, box: PromptState, draft: CommentDraft) => {
    const { comment, contact, rating = box.rating, scale = box.scale, hasAgreed, result } = draft
    const showing = showings.resume(result) ?? prompt.showing
    restored = draft
    mayRestore = false
    current.show(
      { ...prompt, showing, awaitsAgreement: !hasAgreed, draft },
      { ...box, comment, contact, rating, scale },
    )
  }

  /** The box does not wait for storage. As a rule the draft was read at launch, and is there at once. */
  const fillWithDraft = Effect.fnUntraced(function* (prompt: OpenPrompt, box: PromptState) {
    const draft = yield* drafts.latest
    const isUntouched = current.state() === box && !box.comment
    if (draft && !draft.isBeingSent && draft.outlet === box.outlet && isUntouched)
      showDraft(prompt, box, draft)
  })

  return {
    saveDraft,
    discardDraft,

    restore: Effect.fnUntraced(function* (boxRoute, options) {
      const draft = mayRestore && (yield* canHaveDraft) && (yield* drafts.latest)
      if (!draft || draft.isBeingSent) return false
      const route = yield* boxRoute
      if (!mayRestore || current.get() || !route[draft.outlet].some(isCommentBox)) return false
      showDraft({ route, options }, emptyBox(route, draft.outlet), draft)
      return true
    }),

    showForButton: (route, outlet, details) => {
      const state = current.state()
      if (state.busy) return
      const openId = ++lastOpenId
      if (!hasSubscribers()) guard.report(new AmplifyError("config", NOTHING_MOUNTED))
      // A box that is open already may hold what the user has typed.
      if (state.step === "comment") return current.apply([{ ...state, openId }])

      // The box answers a question that is open, and so takes over its showing and its stars.
      const question = isQuestion(state) && { rating: state.rating, showing: current.get()?.showing }
      const { rating, showing } = question || {}
      const prompt = { route, showing, awaitsAgreement: true, options: {} }
      const box = { rating, ...details, ...emptyBox(route, outlet), openId }
      current.show(prompt, box)
      guard.fork(fillWithDraft(prompt, box))
    },

    isUnattended: () => {
      const { step, openId, busy, comment } = current.state()
      return step === "comment" && openId !== undefined && !busy && !comment && !hasSubscribers()
    },

    hideIfSentElsewhere: Effect.gen(function* () {
      const isUnchanged = () => !!restored && current.get()?.draft === restored
      if (isUnchanged() && !(yield* drafts.isStillStored) && isUnchanged()) {
        drafts.discard()
        current.hide()
      }
    }).pipe(withSafeAnswer(undefined)),
  }
}
