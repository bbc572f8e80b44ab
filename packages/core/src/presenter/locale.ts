// The words of a prompt. The types live here so that prompts and translations need not know each other.

/** Every string that a prompt shows. Subtitles are empty unless the app sets them. */
export interface PromptText {
  readonly opinionTitle: string
  readonly opinionSubtitle?: string
  readonly opinionYes: string
  readonly opinionNo: string
  readonly positiveTitle: string
  readonly positiveSubtitle?: string
  readonly positiveYes: string
  readonly positiveNo: string
  readonly criticalTitle: string
  readonly criticalSubtitle?: string
  readonly criticalYes: string
  readonly criticalNo: string
  readonly openTitle: string
  readonly openSubtitle?: string
  readonly openReview: string
  readonly openFeedback: string
  readonly openNo: string
  readonly commentTitle: string
  readonly commentSubtitle?: string
  readonly commentSend: string
  readonly commentCancel: string
  readonly fallbackTitle: string
  /** The title when the fallback is a link. Wording that lacks it uses its own `fallbackTitle`. */
  readonly fallbackLinkTitle?: string
  /** The same for a mail address. */
  readonly fallbackAddressTitle?: string
  readonly fallbackSubtitle?: string
  readonly copy: string
  readonly copied: string
  readonly thanksTitle: string
  readonly thanksSubtitle?: string
  readonly later: string
  readonly never: string
  readonly close: string
  /** A star's name for screen readers. `{n}` is its number. */
  readonly star: string
  /** The survey's question on five stars. */
  readonly surveyTitle?: string
  readonly surveySubtitle?: string
  /** The survey's question from 0 to 10, and the labels of its two ends. */
  readonly recommendTitle?: string
  readonly recommendLow?: string
  readonly recommendHigh?: string
  /** The title of the survey's comment box. */
  readonly reasonTitle?: string
  readonly commentSkip?: string
  readonly commentTooLong?: string
  readonly contactLabel?: string
  readonly contactInvalid?: string
  /** Says what is sent along with a comment. */
  readonly disclosure?: string
  readonly privacy?: string
  readonly retry?: string
  /** The thanks for a comment that is stored, but not sent yet. */
  readonly queuedTitle?: string
  readonly queuedSubtitle?: string
  /** In place of `queuedSubtitle`, when an address or a link follows. */
  readonly queuedFallbackSubtitle?: string
}

/** A translation. A string that it lacks is shown in English. */
export interface Locale {
  /** A BCP 47 tag. */
  readonly tag: string
  readonly dir?: "ltr" | "rtl"
  readonly text: Partial<PromptText>
}
