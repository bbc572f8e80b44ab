// The presenter's view, with what only React adds: the theme and the app's own components.
import type { Step } from "@amplify/core"
import { type DoublePressGuard, makeDoubleTapGuard, type StepView } from "@amplify/core/presenter"
import { type ReactNode, useCallback, useState, useSyncExternalStore } from "react"
import type { PromptAction, PromptAppearance, PromptControl, PromptTheme, QuestionProps } from "./options.js"
import { useAppearance } from "./provider.js"
import { usePresenter } from "./use-presenter.js"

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

const customFor = (view: StepView, { Question, Thanks }: NonNullable<PromptAppearance["layout"]>) => {
  const { step, title, subtitle, close } = view
  // These keep the default layout, so that no custom one can lose what the user typed.
  if (step === "comment" || step === "fallback") return undefined
  if (step === "thanks") return Thanks && close && <Thanks title={title} subtitle={subtitle} close={close} />
  return <Question {...view} step={step} />
}

/** A prompt whose renderer watches its place. */
export interface PlacedPrompt {
  readonly view?: PromptView
  /** Given while the prompt is due. Draw a probe in its place, and tell this whether that can be seen. */
  readonly onSight?: (isVisible: boolean) => void
}

/**
 * `usePromptView` for a prompt that starts only once its place is seen. If `canSee` is false, it starts at once.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const usePlacedPrompt = (
  props: PromptAppearance & PromptControl,
  canSee: boolean,
  isDoublePress?: DoublePressGuard,
): PlacedPrompt => {
  const appearance = useAppearance(props)
  const { theme = {}, colorScheme, layout, thanksMs } = appearance
  const thanks = !layout || !!layout.Thanks
  const [presenter, state] = usePresenter({ ...props, thanksMs, thanks, visible: !canSee })
  const isDue = useSyncExternalStore(presenter.subscribe, presenter.isDue, () => false)
  const onSight = useCallback((visible: boolean) => presenter.update({ visible }), [presenter])
  const view = state.step === "hidden" ? undefined : presenter.view(appearance, isDoublePress)
  return {
    view: view && { ...view, theme, colorScheme, custom: layout && customFor(view, layout) },
    onSight: isDue && !props.hold ? onSight : undefined,
  }
}

/** Runs the flow as `usePrompt` does and describes the step to draw, for a renderer of your own. */
export const usePromptView = (props: PromptAppearance & PromptControl): PromptView | undefined => {
  const [isDoubleTap] = useState(makeDoubleTapGuard)
  return usePlacedPrompt(props, false, isDoubleTap).view
}
