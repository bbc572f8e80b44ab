// What a renderer draws, and what it can set.
import type { Answer, AnswerDetails, Step } from "../flow/flow.js"
import type { Locale, PromptText } from "./locale.js"
import type { StepFlags } from "./step-flags.js"

/** Something that the user can press. */
export interface StepAction {
  readonly label: string
  /** Call it straight from the click, so that a link may open. With the event, a double press counts once. */
  readonly press: (event?: unknown) => void
  /** True while pressing it would do nothing, as for an empty comment. */
  readonly disabled?: boolean
}

/** Something that the user can type in. */
export interface StepField {
  readonly value: string
  readonly change: (value: string) => void
  /** Why the value cannot be sent. Show it, and announce it. */
  readonly error?: string
}

/** What a prompt says and offers. */
export interface StepContent {
  /** Replaces single strings, in any locale. */
  readonly text?: Partial<PromptText>
  /** A translation from `@amplify/locales`. The default is English. */
  readonly locale?: Locale
  /** Asks for the opinion with five stars. `threshold` and up is positive; the default is 4. */
  readonly stars?: boolean | { readonly threshold: 2 | 3 | 4 | 5 }
  /** Offers "Remind me later". The default is true. */
  readonly later?: boolean
  /** Offers "Don't ask again". The default is true. */
  readonly never?: boolean
  /** Puts text on the clipboard. Without it, the fallback has no copy button. */
  readonly copy?: (text: string) => unknown
  /** Says under the comment box what is sent along with the comment. */
  readonly disclosure?: boolean
  /** Links to the app's privacy page under the comment box. It must be an http or https address, or a path. */
  readonly privacyUrl?: string
}

/** One step of a prompt, ready to draw. Draw each part that is there. */
export interface StepView {
  readonly step: Exclude<Step, "hidden">
  readonly title: string
  readonly subtitle?: string
  /** True while collectors are at work. Presses are ignored. */
  readonly busy: boolean
  readonly primary?: StepAction
  readonly secondary?: StepAction
  /** One to five, in place of yes and no. */
  readonly stars?: ReadonlyArray<StepAction>
  /** The quiet ways out, such as "later" and "never". */
  readonly exits: ReadonlyArray<StepAction>
  readonly close?: StepAction
  /** From 0 to 10, in a survey on that scale. */
  readonly scores?: ReadonlyArray<StepAction>
  readonly scoreEnds?: { readonly low: string; readonly high: string }
  readonly comment?: StepField
  /** The optional field for an email address. */
  readonly contact?: StepField & { readonly label: string }
  /** The small print under the comment box. */
  readonly notice?: {
    readonly text?: string
    readonly link?: { readonly label: string; readonly url: string }
  }
  /**
   * There when the user has just asked for this box through `open()`. Draw it, and tell `settle` whether it can be
   * seen. If that gives true, scroll to the box and focus it. Otherwise it has moved to a dialog.
   */
  readonly placement?: { readonly settle: (isSeen: boolean) => boolean }
  /** Text for the user to copy. */
  readonly fallback?: string
  /** When the step should fade out. It is removed at the fade's end. */
  readonly fade?: { readonly afterMs: number; readonly forMs: number }
  readonly lang?: string
  readonly dir?: "ltr" | "rtl"
}

/** What a view's actions do. */
export interface StepControls {
  /** Makes a handler that lets a double press through only once. */
  once(run: () => unknown): StepAction["press"]
  answer(answer: Answer, details?: AnswerDetails): unknown
  flag(flags: StepFlags): void
  readonly fade: StepView["fade"]
}
