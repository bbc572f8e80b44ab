// `answer()`: moves the open prompt through its flow, and runs the collectors when the flow asks for them.
import * as Effect from "effect/Effect"
import type { Outlet } from "../base/outlet.js"
import { type CollectorChain, commentLimitOf } from "../collecting/collector-chain.js"
import {
  afterAnswer,
  afterCollection,
  agreement,
  type Answer,
  type AnswerDetails,
  type Collection,
  type PromptState,
} from "../flow/flow.js"
import { type CurrentPrompt, type OpenPrompt, wasOpenedByApp } from "./current-prompt.js"
import type { Deliver } from "./deliver.js"
import type { PromptEvents } from "./prompt-events.js"
import { deliveryFor } from "./resolved-route.js"

export type TakeAnswer = (answer: Answer, details?: AnswerDetails) => Effect.Effect<void>

interface Needs {
  readonly current: CurrentPrompt
  readonly events: PromptEvents
  readonly chain: CollectorChain
  readonly deliver: Deliver
}

const hasThanks = ({ options }: OpenPrompt) => options.thanks ?? true

export const makeAnswer = ({ current, events, chain, deliver }: Needs): TakeAnswer => {
  /** Runs the outlet's collectors while the prompt is in the `busy` state, and then moves it on. */
  const collect = (prompt: OpenPrompt, outlet: Outlet, busy: PromptState) => {
    const { onEvent } = prompt.options
    const thanks = hasThanks(prompt)
    const delivery = deliveryFor(prompt.route, outlet, busy)
    const finish = (collection: Collection) => {
      // The prompt may have been closed meanwhile.
      if (current.state() !== busy) return
      const maxCommentLength = commentLimitOf(delivery.collectors)
      current.apply(afterCollection({ ...busy, maxCommentLength }, collection, thanks))
    }
    // An Effect caller that stops waiting stops the collector too, and the prompt must not stay busy.
    const giveUp = Effect.sync(() => {
      events.publish(["COLLECTION_FAILED"], onEvent)
      finish(chain.failure(delivery))
    })
    return deliver(delivery, onEvent).pipe(
      Effect.onInterrupt(() => giveUp),
      Effect.map(finish),
    )
  }

  return Effect.fnUntraced(function* (answer, details) {
    const prompt = current.get()
    if (!prompt) return
    const state = current.state()
    const transition = afterAnswer(state, answer, details ?? {}, hasThanks(prompt))
    if (!transition) return

    const cancelsCommentBox = answer === "dismiss" && state.step === "comment" && !state.busy
    if (cancelsCommentBox && state.outlet) chain.skipComment(deliveryFor(prompt.route, state.outlet, state))
    current.apply(transition)

    const [next] = transition
    if (!next.busy || !next.outlet) return
    // Where no question came before the box, sending is what agrees.
    if (wasOpenedByApp(prompt)) events.publish(agreement(next.outlet))
    yield* collect(prompt, next.outlet, next)
  })
}
