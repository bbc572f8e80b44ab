// The props that the DOM prompt and the native prompt share.
import type { Locale, PromptListener, PromptText, PromptTheme } from "@amplify/core"
import type { ComponentType } from "react"

export type { PromptTheme }

/** Something that the user can press. */
export interface PromptAction {
  readonly label: string
  /** Make it the click's own handler, so that a link may open and a double press counts once. */
  readonly press: () => void
  /** True while pressing it would do nothing, as for an empty comment. */
  readonly disabled?: boolean
}

/** What a question component is given. */
export interface QuestionProps {
  readonly step: "opinion" | "open" | "survey" | "positive" | "critical"
  readonly title: string
  readonly subtitle?: string
  /** True while collectors are at work. Presses are ignored. */
  readonly busy: boolean
  /** Yes; in the open flow, the review. */
  readonly primary?: PromptAction
  /** No; in the open flow, private feedback. */
  readonly secondary?: PromptAction
  /** One to five, in place of yes and no. */
  readonly stars?: ReadonlyArray<PromptAction>
  /** From 0 to 10, in a survey on that scale. */
  readonly scores?: ReadonlyArray<PromptAction>
  /** The labels of the lowest and the highest score. */
  readonly scoreEnds?: { readonly low: string; readonly high: string }
  /** The quiet ways out, such as "later" and "never". */
  readonly exits: ReadonlyArray<PromptAction>
}

/** What a thanks component is given. */
export interface ThanksProps {
  readonly title: string
  readonly subtitle?: string
  readonly close: PromptAction
}

/** How prompts look and read. Set it on the provider, on a prompt, or both. */
export interface PromptAppearance {
  /** Replaces single strings, in any locale. */
  readonly text?: Partial<PromptText>
  /** A translation from `@amplify/locales`. The default is English. */
  readonly locale?: Locale
  readonly theme?: PromptTheme
  /** The default follows the page, or in React Native the system. */
  readonly colorScheme?: "light" | "dark"
  /** Asks for the opinion with five stars. `threshold` and up is positive; the default is 4. */
  readonly stars?: boolean | { readonly threshold: 2 | 3 | 4 | 5 }
  /** Offers "Remind me later". The default is true. */
  readonly later?: boolean
  /** Offers "Don't ask again". The default is true. */
  readonly never?: boolean
  /** Fades the thanks after this many milliseconds. Without it, they stay until closed. */
  readonly thanksMs?: number
  /** The app's own components. Without `Thanks`, the prompt is dismissed at the end. */
  readonly layout?: {
    readonly Question: ComponentType<QuestionProps>
    readonly Thanks?: ComponentType<ThanksProps>
  }
  /** Puts text on the clipboard. A browser needs none; React Native shows the copy button only with one. */
  readonly copy?: (text: string) => unknown
  /** Says under the comment box what is sent along with the comment. */
  readonly disclosure?: boolean
  /** Links to the app's privacy page under the comment box. It must be an http or https address, or a path. */
  readonly privacyUrl?: string
}

/** When a prompt may show, and who hears of it. */
export interface PromptControl {
  /** Keeps the prompt away, as during a checkout. An open one comes back at the same step. */
  readonly hold?: boolean
  /** Hears the flow's events while this is mounted. */
  readonly onEvent?: PromptListener
}

const defined = <Options extends object>(options?: Options) =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as Options

/** Lays one appearance over another, string by string and colour by colour. */
export const mergeAppearance = (under: PromptAppearance, over: PromptAppearance): PromptAppearance => ({
  ...under,
  ...defined(over),
  text: { ...under.text, ...defined(over.text) },
  theme: { ...under.theme, ...defined(over.theme) },
})
