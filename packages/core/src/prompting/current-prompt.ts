// The prompt that is open, if any, and its state. An instance has at most one.
import * as Effect from "effect/Effect"
import { ANSWER_EVENTS } from "../base/events.js"
import { HIDDEN, isQuestion, type PromptState, type Transition } from "../flow/flow.js"
import { changesAfter } from "../flow/result.js"
import type { History } from "../history/history.js"
import type { CommentDraft } from "../recording/comment-drafts.js"
import { withSafeAnswer } from "../runtime/guard.js"
import type { PromptOptions } from "./options.js"
import type { PromptEvents } from "./prompt-events.js"
import type { ResolvedRoute } from "./resolved-route.js"
import type { Showing } from "./showing.js"

export interface OpenPrompt {
  readonly route: ResolvedRoute
  /** The history that the rules judged. A box that the app's own button or a draft brought up has none. */
  readonly judgedHistory?: History
  showing?: Showing
  /** True for a comment box with no question before it. There, sending is what records the feedback. */
  awaitsAgreement?: boolean
  /** What is stored of its comment. */
  draft?: CommentDraft
  options: PromptOptions
}

export interface CurrentPrompt {
  get(): OpenPrompt | undefined
  state(): PromptState
  /** Opens a prompt, in place of any other. If the rules were judged, its showing must be recorded already. */
  show(prompt: OpenPrompt, state: PromptState): void
  /** Moves to the transition's state, reports the result and publishes the events. */
  apply(transition: Transition): void
  /** Takes in what the user has typed. Subscribers are not told, or each keystroke would make them decide again. */
  edit(state: PromptState): void
  /** Hides the prompt without an event. */
  hide(): void
  /** Hides an open question that the user has answered in another tab or on another device. */
  readonly hideIfAnsweredElsewhere: Effect.Effect<void>
}

const countAnswers = ({ events }: History): number =>
  [...ANSWER_EVENTS, "PROMPT_DISMISSED"].reduce((sum, event) => sum + (events[event]?.count ?? 0), 0)

export const makeCurrentPrompt = (events: PromptEvents, onChange: () => void): CurrentPrompt => {
  let current: OpenPrompt | undefined
  let state = HIDDEN

  const apply = (transition: Transition) => {
    const [next, ...happened] = transition
    const { options, showing } = current ?? {}
    state = next.step === "hidden" ? HIDDEN : next
    if (state === HIDDEN) current = undefined
    showing?.update(changesAfter(showing.result(), transition))
    events.publish(happened, options?.onEvent)
    onChange()
  }

  const hide = () => {
    if (current) apply([HIDDEN])
  }

  return {
    get: () => current,
    state: () => state,
    show: (prompt, first) => {
      current = prompt
      state = first
      if (prompt.judgedHistory) events.notify(["PROMPT_SHOWN"], prompt.options.onEvent)
      onChange()
    },
    apply,
    edit: (edited) => {
      state = edited
    },
    hide,
    hideIfAnsweredElsewhere: Effect.gen(function* () {
      const prompt = current
      if (!prompt?.judgedHistory) return
      const history = yield* prompt.route.stored.read
      const isAnswered = countAnswers(history) > countAnswers(prompt.judgedHistory)
      if (isAnswered && current === prompt && isQuestion(state)) hide()
    }).pipe(withSafeAnswer(undefined)),
  }
}
