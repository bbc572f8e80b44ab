// What the app can pass when it starts a prompt or opens an outlet.
import type { PromptEvent } from "../base/events.js"
import type { Mount } from "../deciding/start-gate.js"
import type { AnswerDetails } from "../flow/flow.js"

/** Hears the events of a flow. What it throws goes to `onError` and disturbs nothing. */
export type PromptListener = (event: PromptEvent) => void

/** Options for one prompt. */
export interface PromptOptions {
  /** Shows the prompt whatever the rules say. */
  readonly force?: boolean
  /** Whether there is a thanks view. Without one, the prompt is dismissed at the end. The default is true. */
  readonly thanks?: boolean
  /** Hears the events of this prompt alone. */
  readonly onEvent?: PromptListener
}

/** What the presenter passes to `promptIfReady`. */
export interface StartOptions extends PromptOptions {
  readonly mount?: Mount
  /** The prompt was given `stars`, which not every flow can show. */
  readonly wantsStars?: boolean
}

/** What `open` takes. */
export interface OpenOptions extends AnswerDetails {
  /** Has the mounted prompt show its comment box. The default is to do so only if no other collector is available. */
  readonly commentBox?: boolean
}
