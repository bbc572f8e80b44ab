import { makeDoubleTapGuard } from "@amplify/core/presenter"
import {
  type PromptAppearance,
  type PromptControl,
  type PromptView,
  useDialogOffer,
  usePlacedPrompt,
} from "@amplify/prompt-react/hooks"
import { type ReactElement, useState } from "react"
import { type StyleProp, StyleSheet, type ViewStyle } from "react-native"
import { Dialog } from "./dialog.js"
import { Frame } from "./frame.js"
import { usePlacement } from "./placement.js"
import { canSee, Probe } from "./probe.js"

/** What `FeedbackPrompt` takes. All of it is optional. */
export interface FeedbackPromptProps extends PromptAppearance, PromptControl {
  readonly style?: StyleProp<ViewStyle>
}

const SIDE_MARGIN = /^margin($|Horizontal|Inline|Left|Right|Start|End)/

/** In a column that centres its children, the card would otherwise be as wide as each step's text. */
const steadyWidth = (style: StyleProp<ViewStyle>): ViewStyle | undefined => {
  const own = StyleSheet.flatten(style) ?? {}
  if (own.width !== undefined || own.position === "absolute") return undefined
  // Stretching would move a capped card out of the centre, but a full width leaves no room for margins.
  const hasMargins = Object.keys(own).some((name) => SIDE_MARGIN.test(name))
  return own.maxWidth === undefined || hasMargins ? { alignSelf: "stretch" } : { width: "100%" }
}

const InlinePrompt = ({ view, style }: FeedbackPromptProps & { readonly view: PromptView }) => {
  const { place, box } = usePlacement(view.placement)
  const [firstStep] = useState(view.step)
  // The keyboard comes up after a press, and not when the user comes back to the screen or to a draft.
  const isAutomatic = view.step !== firstStep && !view.placement
  return (
    <Frame
      view={view}
      place={place}
      focus={{ box, isAutomatic }}
      style={[!view.custom && steadyWidth(style), style]}
    />
  )
}

/**
 * The inline prompt for React Native. It draws nothing until the rules allow and its place is on the screen.
 *
 * @example
 * <AmplifyProvider amplify={amplify}><FeedbackPrompt /></AmplifyProvider>
 */
export const FeedbackPrompt = (props: FeedbackPromptProps): ReactElement | null => {
  const [isDoubleTap] = useState(makeDoubleTapGuard)
  const { view, onSight } = usePlacedPrompt(props, canSee(), isDoubleTap)
  useDialogOffer(Dialog, props)
  if (view) return <InlinePrompt view={view} style={props.style} />
  return onSight ? <Probe onSight={onSight} style={props.style} /> : null
}
