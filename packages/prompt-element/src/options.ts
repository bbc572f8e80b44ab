// What the element takes and tells.
import type { AmplifyClient, PromptEvent, PromptTheme } from "@amplify/core"
import type { PresenterOptions, StepContent } from "@amplify/core/presenter"

export interface PromptProperties extends StepContent, Pick<PresenterOptions, "hold" | "thanksMs"> {
  /** The instance. Nothing shows without one. */
  readonly amplify?: AmplifyClient
  readonly theme?: PromptTheme
  /** The default follows the page. */
  readonly colorScheme?: "light" | "dark"
}

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] }

/** `<amplify-prompt>`. Its properties can be set at any time, even before it is defined. */
export interface AmplifyPromptElement extends HTMLElement, Writable<PromptProperties> {}

/** The `amplify-event` that the element sends for each event of the flow. It bubbles. */
export type AmplifyPromptEvent = CustomEvent<PromptEvent>

/** What a template may give the element: its properties, and the attributes for the simple ones. */
export interface AmplifyPromptAttributes extends Omit<
  PromptProperties,
  "stars" | "later" | "never" | "hold" | "disclosure"
> {
  readonly stars?: PromptProperties["stars"] | "" | "2" | "3" | "4" | "5"
  readonly later?: boolean | "false"
  readonly never?: boolean | "false"
  readonly hold?: boolean | ""
  readonly disclosure?: boolean | ""
  readonly "privacy-url"?: string
  readonly "thanks-ms"?: number | `${number}`
  readonly "color-scheme"?: PromptProperties["colorScheme"]
}

declare global {
  interface HTMLElementTagNameMap {
    "amplify-prompt": AmplifyPromptElement
  }
  interface GlobalEventHandlersEventMap {
    "amplify-event": AmplifyPromptEvent
  }
}
