// The flows as one pure state machine.
//
//   opinion ──▶ positive | critical ──agree──▶ (busy) ──▶ thanks
//   open ────────positive | critical─────────▶ (busy) ──▶ comment ──send──▶ (busy)
//                                              (busy) ──▶ fallback ──retry──▶ (busy)
//   survey ──rate──▶ comment ──send──▶ (busy)
//                    comment ──skip──▶ thanks
//
// Declining, "later", "never" and dismissing lead to hidden.
import { type Outlet, OUTLETS } from "../base/outlet.js"
import type { PromptEvent } from "../base/events.js"

/** How the user is asked. `docs/flows.md` compares them. */
export type Flow = "opinion" | "open" | "silent" | "survey"

export const FLOWS: ReadonlyArray<Flow> = ["opinion", "open", "silent", "survey"]

/** The top of a rating's scale: 5 for one to five stars, 10 for a score from 0 to 10. */
export type Scale = 5 | 10

/** What the prompt shows. */
export type Step =
  "hidden" | "opinion" | "open" | "positive" | "critical" | "comment" | "fallback" | "thanks" | "survey"

/** What the user can do. One that does not fit the current step is ignored. */
export type Answer =
  | Outlet
  | "agree"
  | "decline"
  | "send"
  | "later"
  | "never"
  | "dismiss"
  /** Takes the prompt away without an event. */
  | "abandon"
  /** Gives the survey its `rating`. */
  | "rate"
  /** Leaves out the survey's comment. */
  | "skip"
  /** Sends a comment again that no collector took. */
  | "retry"
  /** Stores the `comment` or `contact` as typed so far. Subscribers are not called. */
  | "edit"

/** What goes with an answer. */
export interface AnswerDetails {
  /** The stars given, with `positive` or `critical`; the score, with `rate`. */
  readonly rating?: number
  /** The text typed, with `send`. */
  readonly comment?: string
  /** The email address that the user gave for a reply. */
  readonly contact?: string
}

/** The running flow. A new object stands for each change. */
export interface PromptState extends AnswerDetails {
  readonly step: Step
  /** The outlets that can work on this device. */
  readonly outlets: ReadonlyArray<Outlet>
  /** The outlet that the user is headed for. */
  readonly outlet?: Outlet
  /** True while collectors are at work. */
  readonly busy?: boolean
  /** The most characters that the comment box takes. */
  readonly maxCommentLength?: number
  /** At the `fallback` step, and with `isQueued`, a link or address to copy. */
  readonly fallback?: string
  /** The survey's scale. Other flows have none. */
  readonly scale?: Scale
  /** Whether the comment box has a field for an email address. */
  readonly asksForContact?: boolean
  /** At the `thanks` step, true while the comment is stored but has not been sent. */
  readonly isQueued?: boolean
  /** Set when `open()` brought the comment box up, and higher after each such call. */
  readonly openId?: number
}

/** How a chain of collectors ended. */
export interface Collection {
  readonly outcome: "collected" | "failed" | "needs-comment"
  /** When it failed, a link or address that the user can copy. */
  readonly fallback?: string
}

export type Transition = readonly [next: PromptState, ...events: Array<PromptEvent>]

export const HIDDEN: PromptState = { step: "hidden", outlets: [] }

const upper = (outlet: Outlet) => outlet.toUpperCase() as Uppercase<Outlet>

export const agreement = (outlet: Outlet): Array<PromptEvent> => [
  "USER_GAVE_FEEDBACK",
  `USER_GAVE_${upper(outlet)}_FEEDBACK`,
]

export const isQuestion = ({ step, busy }: PromptState): boolean =>
  !busy && ["opinion", "open", "survey", "positive", "critical"].includes(step)

const end = (...events: Array<PromptEvent>): Transition => [HIDDEN, ...events, "PROMPT_DISMISSED"]

/** Without thanks the prompt hides. The state still says what the user answered, for the showing's result. */
const thank = (state: PromptState, thanks: boolean, ...events: Array<PromptEvent>): Transition =>
  thanks
    ? [{ ...state, step: "thanks", busy: false }, ...events, "THANKS_SHOWN"]
    : [{ ...state, step: "hidden", busy: false }, ...events, "PROMPT_DISMISSED"]

const isTyping = ({ step, busy }: PromptState) => step === "comment" && !busy

const textOr = (given: unknown, kept: string | undefined) => (typeof given === "string" ? given : kept)

export const afterEdit = (
  state: PromptState,
  { comment, contact }: AnswerDetails,
): PromptState | undefined =>
  isTyping(state)
    ? { ...state, comment: textOr(comment, state.comment), contact: textOr(contact, state.contact) }
    : undefined

const isOnScale = (rating: number | undefined, scale: Scale = 5) =>
  rating !== undefined && Number.isInteger(rating) && rating >= (scale === 5 ? 1 : 0) && rating <= scale

const afterRating = (
  state: PromptState,
  rating: number | undefined,
  thanks: boolean,
): Transition | undefined => {
  if (state.step !== "survey" || !isOnScale(rating, state.scale)) return
  return state.outlets.includes("critical")
    ? [{ ...state, rating, step: "comment", outlet: "critical" }, "USER_GAVE_FEEDBACK"]
    : thank({ ...state, rating }, thanks, "USER_GAVE_FEEDBACK")
}

export const afterAnswer = (
  state: PromptState,
  answer: Answer,
  details: AnswerDetails,
  thanks: boolean,
): Transition | undefined => {
  const { step, outlet, outlets } = state
  const { rating } = details
  if (step === "hidden") return

  switch (answer) {
    case "abandon":
      return [HIDDEN]
    case "dismiss":
      return end()
    case "send": {
      const edited = afterEdit(state, details)
      return edited?.comment?.trim() ? [{ ...edited, busy: true }] : undefined
    }
    case "skip":
      return isTyping(state) && state.scale ? thank({ ...state, comment: undefined }, thanks) : undefined
    case "retry":
      return step === "fallback" && state.comment
        ? [{ ...state, step: "comment", busy: true, fallback: undefined }]
        : undefined
  }
  if (!isQuestion(state)) return

  switch (answer) {
    case "later":
      return end("USER_CHOSE_LATER")
    case "never":
      return end("USER_CHOSE_NEVER")
    case "rate":
      return afterRating(state, rating, thanks)
    case "agree":
      return outlet && [{ ...state, busy: true }, ...agreement(outlet)]
    case "decline": {
      // Before an outlet is chosen, a "no" turns down both.
      const declined = outlet ? [outlet] : OUTLETS
      return end(
        "USER_DECLINED_FEEDBACK",
        ...declined.map((each) => `USER_DECLINED_${upper(each)}_FEEDBACK` as const),
      )
    }
    case "positive":
    case "critical": {
      const next = { ...state, outlet: answer, rating }
      const canCollect = outlets.includes(answer)
      if (step === "open" && canCollect) return [{ ...next, busy: true }, ...agreement(answer)]
      if (step !== "opinion") return
      const opinion = `USER_INDICATED_${upper(answer)}_OPINION` as const
      // With nowhere to send the user, the opinion is all the feedback there is to give.
      return canCollect
        ? [{ ...next, step: answer }, opinion]
        : thank(next, thanks, opinion, ...agreement(answer))
    }
  }
}

export const afterCollection = (
  state: PromptState,
  { outcome, fallback }: Collection,
  thanks: boolean,
): Transition => {
  if (outcome === "collected") return thank(state, thanks)
  if (outcome === "needs-comment") return [{ ...state, step: "comment", busy: false }]
  // A typed comment stays on show, so that it can be copied.
  return fallback || state.comment ? [{ ...state, step: "fallback", busy: false, fallback }] : end()
}

/** The opinion and the survey are worth asking for by themselves. The other flows only offer their collectors. */
export const needsCollector = (flow: Flow): boolean => flow === "open" || flow === "silent"

/** The outlets that a flow has if every collector is available. A survey never leads to a store. */
export const possibleOutlets = (flow: Flow): ReadonlyArray<Outlet> =>
  flow === "survey" ? ["critical"] : OUTLETS
