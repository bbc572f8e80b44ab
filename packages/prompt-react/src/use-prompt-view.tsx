// The presenter's view, with what only React adds: the theme and the app's own components.
import type { Step } from "@amplify/core"
import { type DoublePressGuard, makeDoubleTapGuard, type StepView } from "@amplify/core/presenter"
import { type ReactNode, useCallback, useState, useSyncExternalStore } from "react"
import type { PromptAction, PromptAppearance, PromptControl, PromptTheme, QuestionProps } from "./options.js"
import { useAppearance } from "./context.js"
import { usePresenter } from "./use-presenter.js"

/** One step of a prompt, ready to draw. */
export interface PromptView extends Omit<QuestionProps, "step"> {
  readonly step: Exclude<Step, "hidden">
  /** The app's own layout for this step. If it is there, draw nothing else. */
  readonly custom?: ReactNode
  readonly comment?: StepView["comment"]
  /** The optional field for an email address. */
  readonly contact?: StepView["contact"]
  /** The small print under the comment box. */
  readonly notice?: StepView["notice"]
  /** There when the user has just asked for this box through `open()`. A renderer that ignores it keeps the box. */
  readonly placement?: StepView["placement"]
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
  const { step, title, close } = view
  // These keep the default layout, so that no custom one can lose what the user typed.
  if (step === "comment" || step === "fallback") return undefined
  if (step !== "thanks") return <Question {...view} step={step} />
  // A thanks component has no other place for the address that comes with a comment not sent yet.
  const subtitle = view.fallback ? `${view.subtitle} ${view.fallback}` : view.subtitle
  return Thanks && close && <Thanks title={title} subtitle={subtitle} close={close} />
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

/**
 * The step that a dialog draws. It always has the default layout, since the app's own components may need
 * contexts that lie below the provider.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const useDialogView = (
  appearance: PromptAppearance,
  isDoublePress?: DoublePressGuard,
): PromptView | undefined => {
  const { theme = {}, colorScheme, thanksMs } = appearance
  const [presenter] = usePresenter({ inDialog: true, thanksMs })
  const view = presenter.view(appearance, isDoublePress)
  return view && { ...view, theme, colorScheme }
}

/** Runs the flow as `usePrompt` does and describes the step to draw, for a renderer of your own. */
export const usePromptView = (props: PromptAppearance & PromptControl): PromptView | undefined => {
  const [isDoubleTap] = useState(makeDoubleTapGuard)
  return usePlacedPrompt(props, false, isDoubleTap).view
}
