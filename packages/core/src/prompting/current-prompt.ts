// The prompt that is open, if any, and its state. An instance has at most one.
import * as Effect from "effect/Effect"
import { ANSWER_EVENTS } from "../base/events.js"
import { HIDDEN, isQuestion, type PromptState, type Transition } from "../flow/flow.js"
import type { History } from "../history/history.js"
import type { PromptOptions } from "./options.js"
import type { PromptEvents } from "./prompt-events.js"
import type { ResolvedRoute } from "./resolved-route.js"

export interface OpenPrompt {
  readonly route: ResolvedRoute
  /** The history that allowed it. A comment box that the app's own button opened has none. */
  readonly judgedHistory?: History
  options: PromptOptions
}

export const wasOpenedByApp = (prompt: OpenPrompt): boolean => !prompt.judgedHistory

export interface CurrentPrompt {
  get(): OpenPrompt | undefined
  state(): PromptState
  /** Opens a prompt, in place of any other. Its showing must be recorded already. */
  show(prompt: OpenPrompt, state: PromptState): void
  /** Moves to the transition's state, and publishes its events. */
  apply(transition: Transition): void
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

  const apply = ([next, ...happened]: Transition) => {
    const listener = current?.options.onEvent
    state = next
    if (next === HIDDEN) current = undefined
    events.publish(happened, listener)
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
      if (!wasOpenedByApp(prompt)) events.notify(["PROMPT_SHOWN"], prompt.options.onEvent)
      onChange()
    },
    apply,
    hide,
    hideIfAnsweredElsewhere: Effect.gen(function* () {
      const prompt = current
      if (!prompt?.judgedHistory) return
      const history = yield* prompt.route.stored.read
      const isAnswered = countAnswers(history) > countAnswers(prompt.judgedHistory)
      if (isAnswered && current === prompt && isQuestion(state)) hide()
    }).pipe(Effect.ignore),
  }
}
