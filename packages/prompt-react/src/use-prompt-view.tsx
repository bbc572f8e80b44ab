// From the flow's state and the appearance to what a renderer draws. Both prompts are built on it.
import type { Answer, AnswerDetails, PromptState, PromptText, Step } from "@amplify/core"
import { type ReactNode, useEffect, useReducer } from "react"
import { ENGLISH } from "./english.js"
import {
  mergeAppearance,
  type PromptAction,
  type PromptAppearance,
  type PromptControl,
  type PromptTheme,
  type QuestionProps,
} from "./options.js"
import { useAppearance } from "./provider.js"
import { usePrompt } from "./use-prompt.js"

const FADE_MS = 300

/** One step of a prompt, ready to draw. */
export interface PromptView extends Omit<QuestionProps, "step"> {
  readonly step: Exclude<Step, "hidden">
  /** The app's own layout for this step. If it is there, draw nothing else. */
  readonly custom?: ReactNode
  readonly comment?: { readonly value: string; readonly change: (value: string) => void }
  /** Text for the user to copy. */
  readonly fallback?: string
  readonly close?: PromptAction
  /** When the step should fade out. It is removed at the fade's end. */
  readonly fade?: { readonly afterMs: number; readonly forMs: number }
  readonly theme: PromptTheme
  readonly colorScheme?: "light" | "dark"
  readonly lang?: string
  readonly dir?: "ltr" | "rtl"
}

// Kept by state and not by component, so that a remount finds the draft.
const scratches = new WeakMap<PromptState, { readonly draft?: string; readonly isCopied?: boolean }>()

/** Runs the flow as `usePrompt` does and describes the step to draw, for a renderer of your own. */
export const usePromptView = (props: PromptAppearance & PromptControl): PromptView | undefined => {
  const appearance = useAppearance(props)
  const {
    locale,
    theme = {},
    colorScheme,
    stars,
    later = true,
    never = true,
    thanksMs,
    layout,
    copy,
  } = appearance
  const { state, answer } = usePrompt({ ...props, thanks: !layout || !!layout.Thanks })
  const [, redraw] = useReducer(() => ({}), {})
  const { step, busy = false, outlets } = state

  useEffect(() => {
    if (step !== "thanks" || thanksMs === undefined) return
    const timer = setTimeout(() => void answer("dismiss"), thanksMs + FADE_MS)
    return () => clearTimeout(timer)
  }, [step, thanksMs, answer])

  if (step === "hidden") return undefined

  const text = mergeAppearance({ text: { ...ENGLISH, ...locale?.text } }, appearance).text as PromptText
  const { draft = state.comment ?? "", isCopied } = scratches.get(state) ?? {}
  const note = (scratch: object) => {
    scratches.set(state, scratch)
    redraw()
  }
  const action = (label: string, given: Answer, details?: AnswerDetails) => ({
    label,
    press: () => void answer(given, details),
  })
  const close = action(text.close, "dismiss")
  const exits = [
    ...(later ? [action(text.later, "later")] : []),
    ...(never ? [action(text.never, "never")] : []),
  ]

  const parts = (): Partial<PromptView> => {
    switch (step) {
      case "opinion": {
        if (!stars)
          return {
            primary: action(text.opinionYes, "positive"),
            secondary: action(text.opinionNo, "critical"),
            exits,
          }
        const threshold = stars === true ? 4 : stars.threshold
        const star = (rating: number) =>
          action(text.star.replace("{n}", `${rating}`), rating >= threshold ? "positive" : "critical", {
            rating,
          })
        return { stars: [1, 2, 3, 4, 5].map(star), exits }
      }
      case "open":
        return {
          primary: outlets.includes("positive") ? action(text.openReview, "positive") : undefined,
          secondary: outlets.includes("critical") ? action(text.openFeedback, "critical") : undefined,
          exits: [action(text.openNo, "decline"), ...exits],
        }
      case "comment":
        return {
          comment: { value: draft, change: (value) => note({ draft: value }) },
          primary: { ...action(text.commentSend, "send", { comment: draft }), disabled: !draft.trim() },
          secondary: action(text.commentCancel, "dismiss"),
        }
      case "fallback": {
        const fallback = [state.fallback, state.comment].filter(Boolean).join("\n\n")
        const press = async () => {
          try {
            await copy?.(fallback)
            note({ isCopied: true })
          } catch {
            // The label stays as it is, and the text can be selected by hand.
          }
        }
        return { fallback, close, primary: copy && { label: isCopied ? text.copied : text.copy, press } }
      }
      case "thanks":
        return { close, fade: thanksMs === undefined ? undefined : { afterMs: thanksMs, forMs: FADE_MS } }
      default:
        return {
          primary: action(text[`${step}Yes`], "agree"),
          secondary: action(text[`${step}No`], "decline"),
          exits,
        }
    }
  }

  const content = {
    step,
    busy,
    title: text[`${step}Title`],
    subtitle: text[`${step}Subtitle`],
    exits: [],
    ...parts(),
  }
  // The comment box and the fallback keep the default layout, so that no custom one can lose what the user typed.
  const custom =
    step === "thanks"
      ? layout?.Thanks && <layout.Thanks title={content.title} subtitle={content.subtitle} close={close} />
      : layout && step !== "comment" && step !== "fallback" && <layout.Question {...content} step={step} />

  return {
    ...content,
    custom: custom || undefined,
    theme,
    colorScheme,
    lang: locale?.tag,
    dir: locale && (locale.dir ?? "ltr"),
  }
}
