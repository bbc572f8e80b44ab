import { canSeePlaces, watchPlace } from "@amplify/core/dom"
import {
  adoptStyles,
  cardVariables,
  copyFallback,
  followPageScheme,
  followSteps,
  PROMPT_CSS,
  settleBox,
  type StepFocus,
} from "@amplify/core/dom-prompt"
import {
  type CSSProperties,
  type ReactElement,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
} from "react"
import { DefaultLayout } from "./default-layout.js"
import { useDialogOffer } from "./dialog-host.js"
import { Dialog } from "./dialog.js"
import type { PromptAppearance, PromptControl } from "./options.js"
import { useAppearance } from "./context.js"
import { type PromptView, usePlacedPrompt } from "./use-prompt-view.js"

/** What `FeedbackPrompt` takes. All of it is optional. */
export interface FeedbackPromptProps extends PromptAppearance, PromptControl {
  readonly className?: string
  readonly style?: CSSProperties
}

/** The prompt's outer element is a probe while it is due, and then a frame. */
interface OuterProps extends FeedbackPromptProps {
  readonly root: RefObject<HTMLDivElement | null>
}

/** With the prompt's class and style, it lies where the prompt would. */
const Probe = ({
  root,
  onSight,
  className,
  style,
}: OuterProps & { readonly onSight: (isVisible: boolean) => void }) => {
  // This makes it transparent, which must come before the first paint.
  useLayoutEffect(() => watchPlace(root.current!, onSight), [root, onSight])
  return <div ref={root} data-amplify-probe className={className} style={style} />
}

const Frame = ({ root, view, className, style }: OuterProps & { readonly view: PromptView }) => {
  const focus = useRef<StepFocus>(undefined)
  useLayoutEffect(() => adoptStyles(root.current!, PROMPT_CSS), [root])
  useLayoutEffect(() => followPageScheme(root.current!), [root])
  // It must be listening before the box takes the focus, to know where the user came from.
  useLayoutEffect(() => {
    focus.current = followSteps(root.current!)
  }, [root])
  useEffect(() => focus.current!.stop, [root])
  useLayoutEffect(() => settleBox(root.current!, view))
  useEffect(() => focus.current!.show(view))
  return (
    <div
      ref={root}
      role="group"
      tabIndex={-1}
      aria-label={view.title}
      aria-busy={view.busy}
      lang={view.lang}
      dir={view.dir}
      data-amplify={view.custom ? "custom" : "default"}
      data-step={view.step}
      data-scheme={view.colorScheme}
      className={className}
      style={{ ...cardVariables(view.theme, view.fade), ...style }}
    >
      {view.custom ?? <DefaultLayout view={view} />}
      <span role="status" />
    </div>
  )
}

/**
 * The inline prompt. It shows once the rules allow and its place can be seen, and needs no props and no CSS import.
 *
 * @example
 * <AmplifyProvider amplify={amplify}><FeedbackPrompt /></AmplifyProvider>
 */
export const FeedbackPrompt = (props: FeedbackPromptProps): ReactElement | null => {
  const root = useRef<HTMLDivElement>(null)
  const { copy = (text: string) => copyFallback(root.current!, text) } = useAppearance(props)
  const { view, onSight } = usePlacedPrompt({ ...props, copy }, canSeePlaces())
  useDialogOffer(Dialog, props)
  return view ? (
    <Frame {...props} root={root} view={view} />
  ) : onSight ? (
    <Probe {...props} root={root} onSight={onSight} />
  ) : null
}
