// What came of one showing, as reporters get it.
import type { PromptEvent } from "../base/events.js"
import type { Os } from "../base/facts.js"
import type { Outlet } from "../base/outlet.js"
import type { Flow, Scale, Transition } from "./flow.js"

/** How a showing ended. `docs/results.md` describes each. */
export type ShowingOutcome =
  /** It is still open, or the user left it open. */
  | "pending"
  /** The user gave a score or an opinion, and was asked for nothing more or skipped it. */
  | "answered"
  | "review"
  | "feedback"
  /** The native sheet was requested. No system says what became of it. */
  | "requested"
  | "declined"
  | "later"
  | "never"
  | "dismissed"
  | "failed"

/** One showing of a prompt. It holds no comment, and nothing that names a user or a device. */
export interface ShowingResult {
  /** The same in every report of this showing. */
  readonly id: string
  /** Starts at 1 and rises with each change. Reports may arrive out of order, so keep the highest. */
  readonly revision: number
  readonly flow: Flow
  readonly namespace: string
  /** In ISO 8601. */
  readonly shownAt: string
  readonly opinion?: Outlet
  readonly rating?: number
  /** The scale of `rating`. */
  readonly scale?: Scale
  readonly outcome: ShowingOutcome
  /** The app's version name. */
  readonly appVersion: string
  readonly os: Os
  readonly locale?: string
}

export type ResultChanges = Partial<Pick<ShowingResult, "opinion" | "rating" | "scale" | "outcome">>

const outcomeAfter = (outcome: ShowingOutcome, [next, ...events]: Transition): ShowingOutcome => {
  const has = (event: PromptEvent) => events.includes(event)
  if (has("USER_CHOSE_NEVER")) return "never"
  if (has("USER_CHOSE_LATER")) return "later"
  if (has("USER_DECLINED_FEEDBACK")) return "declined"
  if (outcome !== "pending") return outcome
  // While the prompt is busy, the collectors have yet to say what becomes of the answer.
  if (has("USER_GAVE_FEEDBACK") && !next.busy) return "answered"
  return has("PROMPT_DISMISSED") ? "dismissed" : outcome
}

/** What a transition of the flow says about its showing. */
export const changesAfter = ({ flow, outcome }: ShowingResult, transition: Transition): ResultChanges => {
  const [{ outlet, rating, scale = 5 }] = transition
  return {
    outcome: outcomeAfter(outcome, transition),
    // A survey's comment goes to the critical outlet whatever the score.
    ...(outlet && flow !== "survey" && { opinion: outlet }),
    ...(Number.isFinite(rating) && { rating, scale }),
  }
}
