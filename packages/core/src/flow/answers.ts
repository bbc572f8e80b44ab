// Answers given without a prompt, as through the links in a mail, run through the same flow as a prompt's.
import { AmplifyError } from "../base/error.js"
import type { PromptEvent } from "../base/events.js"
import { OUTLETS } from "../base/outlet.js"
import { afterAnswer, afterCollection, type Answer, type PromptState } from "./flow.js"

/** The question that the first answer is to. The default is `opinion`. */
export type Question = "opinion" | "open" | "survey" | "positive" | "critical"

export const eventsOfAnswers = (
  answers: ReadonlyArray<Answer>,
  step: Question = "opinion",
): Array<PromptEvent> | AmplifyError => {
  const outlet = step === "positive" || step === "critical" ? step : undefined
  let state: PromptState = { step, outlet, outlets: OUTLETS }
  if (step === "survey") state = { ...state, scale: 5 }
  const all: Array<PromptEvent> = []
  for (const answer of answers) {
    // A history does not keep the score, so any will do.
    const transition = afterAnswer(state, answer, { rating: 5 }, true)
    if (!transition)
      return new AmplifyError(
        "event-refused",
        `"${`${answer}`.slice(0, 40)}" is no answer at the step "${state.step}"`,
      )
    const [next, ...events] = transition
    // The app takes the user to the outlet itself.
    const [after, ...more] = next.busy ? afterCollection(next, { outcome: "collected" }, true) : [next]
    state = after
    all.push(...events, ...more)
  }
  return all
}
