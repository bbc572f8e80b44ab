// What each kind of step shows and offers.
import type { Answer, AnswerDetails } from "../flow/flow.js"
import type { Wording } from "./english.js"
import type { FlaggedState } from "./step-flags.js"
import type { StepAction, StepContent, StepControls, StepView } from "./view.js"

interface Step {
  readonly state: FlaggedState
  readonly text: Wording
  readonly content: StepContent
  readonly controls: StepControls
}

type Parts = Partial<StepView>

const FIVE_STARS = [1, 2, 3, 4, 5]
const ZERO_TO_TEN = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]

const action = ({ controls }: Step, label: string, answer: Answer, details?: AnswerDetails): StepAction => ({
  label,
  press: controls.once(() => controls.answer(answer, details)),
})

const exitsOf = (step: Step): Array<StepAction> => {
  const { later = true, never = true } = step.content
  return [
    ...(later ? [action(step, step.text.later, "later")] : []),
    ...(never ? [action(step, step.text.never, "never")] : []),
  ]
}

const starsOf = (step: Step, answerFor: (rating: number) => Answer) =>
  FIVE_STARS.map((rating) =>
    action(step, step.text.star.replace("{n}", `${rating}`), answerFor(rating), { rating }),
  )

/** Untyped code may give the number alone, or one that no star reaches. Five stars must still be positive. */
const thresholdOf = (stars: unknown): number => {
  const given = Object(stars).threshold ?? stars
  return given !== true && given <= 5 ? given : 4
}

const opinion = (step: Step): Parts => {
  const { text, content } = step
  const exits = exitsOf(step)
  if (content.stars) {
    const threshold = thresholdOf(content.stars)
    return { stars: starsOf(step, (rating) => (rating >= threshold ? "positive" : "critical")), exits }
  }
  return {
    primary: action(step, text.opinionYes, "positive"),
    secondary: action(step, text.opinionNo, "critical"),
    exits,
  }
}

const request = (step: Step, yes: string, no: string): Parts => ({
  primary: action(step, yes, "agree"),
  secondary: action(step, no, "decline"),
  exits: exitsOf(step),
})

const open = (step: Step): Parts => {
  const { state, text } = step
  return {
    primary: state.outlets.includes("positive") ? action(step, text.openReview, "positive") : undefined,
    secondary: state.outlets.includes("critical") ? action(step, text.openFeedback, "critical") : undefined,
    exits: [action(step, text.openNo, "decline"), ...exitsOf(step)],
  }
}

const survey = (step: Step): Parts => {
  const { state, text } = step
  const exits = exitsOf(step)
  if (state.scale !== 10) return { stars: starsOf(step, () => "rate"), exits }
  return {
    title: text.recommendTitle,
    scores: ZERO_TO_TEN.map((rating) => action(step, `${rating}`, "rate", { rating })),
    scoreEnds: { low: text.recommendLow, high: text.recommendHigh },
    exits,
  }
}

/** Only a slip of the finger is caught here. Whether mail arrives, nothing on a device can tell. */
const looksLikeAddress = (text: string) => text.length <= 254 && /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text)

const noticeOf = ({ text, content: { disclosure, privacyUrl } }: Step): StepView["notice"] => {
  // Any other scheme, such as `javascript:`, is no page.
  const isPage = privacyUrl && /^(https?:\/\/|[\w./#?-][^:]*$|\/)/i.test(privacyUrl)
  const link = isPage ? { label: text.privacy, url: privacyUrl } : undefined
  return disclosure || link ? { text: disclosure ? text.disclosure : undefined, link } : undefined
}

const comment = (step: Step): Parts => {
  const { state, text, controls } = step
  const { comment = "", contact = "", maxCommentLength: limit = Infinity } = state
  const isSurvey = state.scale !== undefined
  const isEmpty = !comment.trim()
  const isTooLong = comment.length > limit
  const disabled = isTooLong || (isEmpty && !isSurvey)

  const send = () => {
    if (disabled) return
    if (isEmpty) return controls.answer("skip")
    if (contact.trim() && !looksLikeAddress(contact.trim())) return controls.flag({ isContactRefused: true })
    return controls.answer("send", { comment })
  }

  return {
    ...(isSurvey && { title: text.reasonTitle }),
    // Nothing is cut off: the user sees how much is too much, and chooses what goes.
    ...(comment.length > limit * 0.9 && { subtitle: `${comment.length} / ${limit}` }),
    comment: {
      value: comment,
      change: (value) => void controls.answer("edit", { comment: value }),
      error: isTooLong ? text.commentTooLong : undefined,
    },
    contact: state.asksForContact
      ? {
          label: text.contactLabel,
          value: contact,
          change: (value) => void controls.answer("edit", { contact: value }),
          error: state.isContactRefused ? text.contactInvalid : undefined,
        }
      : undefined,
    notice: noticeOf(step),
    primary: { label: text.commentSend, disabled, press: controls.once(send) },
    secondary: isSurvey
      ? action(step, text.commentSkip, "skip")
      : action(step, text.commentCancel, "dismiss"),
  }
}

const fallbackTitleOf = ({ state: { fallback = "" }, text }: Step) => {
  if (fallback.includes("://")) return text.fallbackLinkTitle
  return fallback.includes("@") ? text.fallbackAddressTitle : text.fallbackTitle
}

const fallback = (step: Step): Parts => {
  const { state, text, content, controls } = step
  const fallback = [state.fallback, state.comment].filter(Boolean).join("\n\n")
  const copy = async () => {
    try {
      await content.copy?.(fallback)
      controls.flag({ isCopied: true })
    } catch {
      // The label stays as it is, and the text can be selected by hand.
    }
  }
  const copyAction = content.copy && {
    label: state.isCopied ? text.copied : text.copy,
    press: controls.once(copy),
  }
  const retry = state.comment ? action(step, text.retry, "retry") : undefined
  // With no address on offer, there is nowhere to paste a copy.
  const [primary, secondary] = retry && !state.fallback ? [retry, copyAction] : [copyAction, retry]
  return {
    title: fallbackTitleOf(step),
    fallback,
    close: action(step, text.close, "dismiss"),
    primary,
    secondary,
  }
}

const thanks = (step: Step): Parts => {
  const { state, text, controls } = step
  const close = action(step, text.close, "dismiss")
  if (!state.isQueued) return { close, fade: controls.fade }
  const subtitle = state.fallback ? text.queuedFallbackSubtitle : text.queuedSubtitle
  return { title: text.queuedTitle, subtitle, fallback: state.fallback, close, fade: controls.fade }
}

/** What each step has besides, or in place of, its usual title and subtitle. */
export const STEP_PARTS: Readonly<Record<StepView["step"], (step: Step) => Parts>> = {
  opinion,
  positive: (step) => request(step, step.text.positiveYes, step.text.positiveNo),
  critical: (step) => request(step, step.text.criticalYes, step.text.criticalNo),
  open,
  survey,
  comment,
  fallback,
  thanks,
}
