/** The events that settle a prompt. Losing one would mean asking again. */
export const ANSWER_EVENTS = [
  "USER_CHOSE_NEVER",
  "USER_CHOSE_LATER",
  "USER_GAVE_FEEDBACK",
  "USER_GAVE_POSITIVE_FEEDBACK",
  "USER_GAVE_CRITICAL_FEEDBACK",
  "USER_DECLINED_FEEDBACK",
  "USER_DECLINED_POSITIVE_FEEDBACK",
  "USER_DECLINED_CRITICAL_FEEDBACK",
  "NATIVE_REVIEW_REQUESTED",
] as const

const OTHER_EVENTS = [
  "USER_INDICATED_POSITIVE_OPINION",
  "USER_INDICATED_CRITICAL_OPINION",
  "PROMPT_SHOWN",
  "THANKS_SHOWN",
  "PROMPT_DISMISSED",
  "COLLECTION_FAILED",
  "APP_INSTALLED",
  "APP_UPDATED",
  "APP_CRASHED",
  "APP_SESSION_STARTED",
] as const

/** An event that Amplify tracks by itself. */
type BuiltInEvent = (typeof ANSWER_EVENTS | typeof OTHER_EVENTS)[number]

/** An event of a flow, as listeners hear it. */
export type PromptEvent = Exclude<BuiltInEvent, `APP_${string}`>

/** A built-in event, or any name of the app's own. */
export type EventName = BuiltInEvent | (string & {})

/** Recorded before the native sheet is requested, since the system may yet reject the request. */
export const REVIEW_ATTEMPTED = "APP_REVIEW_ATTEMPTED"

const BUILT_IN_EVENTS: ReadonlyArray<string> = [...ANSWER_EVENTS, ...OTHER_EVENTS, REVIEW_ATTEMPTED]

/**
 * Whether Amplify tracks this event by itself.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const isBuiltIn = (event: string): boolean => BUILT_IN_EVENTS.includes(event)
