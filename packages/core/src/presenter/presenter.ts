// One mounted prompt, between an instance and a renderer.
import type { PromptStatus, Subscriber } from "../deciding/obstacles.js"
import { HIDDEN, type PromptState } from "../flow/flow.js"
import type { AmplifyClient } from "../instance/client.js"
import type { PromptListener } from "../prompting/options.js"
import { type DoublePressGuard, isSecondClick } from "./double-press.js"
import { placementFor } from "./placement.js"
import { makeStarter } from "./starter.js"
import { setFlags, withFlags } from "./step-flags.js"
import { viewOf } from "./step-view.js"
import type { StepContent, StepView } from "./view.js"

const FADE_MS = 300

/** How a prompt behaves. */
export interface PresenterOptions {
  /** Keeps the prompt away, as during a checkout. An open one comes back at the same step. */
  readonly hold?: boolean
  /** Whether the prompt's place can be seen. It starts only then, and once open it stays. The default is true. */
  readonly visible?: boolean
  /** Whether there is a thanks view. Without one, the prompt is dismissed at the end. The default is true. */
  readonly thanks?: boolean
  /** Fades the thanks after this many milliseconds. Without it, they stay until closed. */
  readonly thanksMs?: number
  /** Hears the flow's events while the prompt is mounted. */
  readonly onEvent?: PromptListener
  /** Draws only the comment box that `hostDialog` has taken, and never starts a prompt. */
  readonly inDialog?: boolean
}

/** A prompt without its drawing. Its methods need no `this`. */
export interface Presenter {
  /** Calls back when there is something new to draw. The prompt is mounted, and may start, while it has a subscriber. */
  readonly subscribe: (onChange: () => void) => () => void
  /** The flow as this prompt shows it. It is the same object until there is something new to draw. */
  readonly state: () => PromptState
  /** What to draw now, if anything. The default guard knows a browser's clicks. */
  readonly view: (content?: StepContent, isDoublePress?: DoublePressGuard) => StepView | undefined
  /** True while only `visible: false` keeps the prompt away. Until then, a renderer need not watch its place. */
  readonly isDue: () => boolean
  /** Changes the options that it names. */
  readonly update: (options: PresenterOptions) => void
}

/**
 * Makes a prompt for a renderer of your own. It does nothing until it has a subscriber.
 *
 * @example
 * const presenter = createPresenter(amplify)
 * const unmount = presenter.subscribe(() => draw(presenter.view({ stars: true })))
 */
export const createPresenter = (amplify: AmplifyClient, initial: PresenterOptions = {}): Presenter => {
  const subscribers = new Set<() => void>()
  const placement = placementFor(amplify)
  let options = initial
  let wantsStars = false
  let drawn = HIDDEN
  let wasDue = false
  let unmount: Array<() => void> = []
  let thanksTimer: ReturnType<typeof setTimeout> | undefined
  let onStatus: ((status: PromptStatus) => void) | undefined

  const isActive = () => subscribers.size > 0 && !options.hold
  const isInline = () => isActive() && !options.inDialog
  const isHere = () => (options.inDialog ? placement.isInDialog() : !placement.isElsewhere(redraw))
  const state = () => (options.hold || !isHere() ? HIDDEN : withFlags(amplify.promptState()))
  // An address that is offered with the thanks must stay until the user has had the time to take it.
  const thanksMs = () => (state().fallback ? undefined : options.thanksMs)
  const isDue = () => starter.isDue() && state().step === "hidden"
  // A custom platform in a browser may say nothing of its tab.
  const isVisible = () => (options.visible ?? true) && !globalThis.document?.hidden
  const starter = makeStarter(amplify, {
    isActive: isInline,
    wantsStars: () => wantsStars,
    isVisible,
    hasThanks: () => options.thanks ?? true,
    onChecked: () => redraw(),
  })

  const status = (): PromptStatus => {
    if (options.hold) return "held"
    if (starter.hasAsked()) return "already-asked"
    return isVisible() ? "ready" : "unseen"
  }

  const timeThanks = () => {
    const delay = thanksMs()
    if (isActive() && state().step === "thanks" && delay !== undefined) {
      thanksTimer ??= setTimeout(() => void amplify.answer("dismiss"), delay + FADE_MS)
    } else {
      clearTimeout(thanksTimer)
      thanksTimer = undefined
    }
  }

  const redraw = (): void => {
    onStatus?.(status())
    const isNewStep = state() !== drawn && (state().step !== "hidden" || drawn.step !== "hidden")
    if (!isNewStep && isDue() === wasDue) return
    drawn = state()
    wasDue = isDue()
    for (const subscriber of [...subscribers]) subscriber()
  }

  const refresh = () => {
    if (isInline()) placement.prompts.add(redraw)
    else placement.prompts.delete(redraw)
    starter.check()
    timeThanks()
    redraw()
  }

  const onInstanceChange: Subscriber = Object.assign(() => refresh(), {
    watchStatus: (listener: (status: PromptStatus) => void) => {
      // A dialog starts no prompt, so it is never the reason why none shows.
      if (!options.inDialog) onStatus = listener
      onStatus?.(status())
    },
  })

  const onEvent: PromptListener = (event) => {
    starter.noteAsked()
    return options.onEvent?.(event)
  }

  /** The instance reports stars that its flow cannot show. A renderer may be drawing now, so it is told afterwards. */
  const noteStars = ({ stars }: StepContent) => {
    if (!stars || wantsStars || state().step !== "open") return
    wantsStars = true
    void Promise.resolve().then(starter.check)
  }

  return {
    state,
    isDue,

    subscribe: (onChange) => {
      subscribers.add(onChange)
      if (subscribers.size === 1) unmount = [amplify.onEvent(onEvent), amplify.subscribe(onInstanceChange)]
      // A prompt may be open already, which the new subscriber has yet to draw.
      drawn = HIDDEN
      refresh()
      return () => {
        subscribers.delete(onChange)
        if (subscribers.size === 0) for (const stop of unmount) stop()
        refresh()
      }
    },

    view: (content = {}, isDoublePress = isSecondClick) => {
      const flowState = amplify.promptState()
      const afterMs = thanksMs()
      noteStars(content)
      const view = viewOf(state(), content, {
        once: (run) => (event) => {
          if (!isDoublePress(event)) run()
        },
        answer: (answer, details) => {
          void amplify.answer(answer, details)
          // The instance does not call its subscribers for what is typed.
          if (answer === "edit") redraw()
        },
        flag: (flags) => {
          setFlags(flowState, flags)
          redraw()
        },
        fade: afterMs === undefined ? undefined : { afterMs, forMs: FADE_MS },
      })
      if (!view?.comment || !placement.mustMeasure(redraw)) return view
      return { ...view, placement: { settle: (isSeen) => placement.settle(redraw, isSeen) } }
    },

    update: (changes) => {
      const isNews = Object.entries(changes).some(([name, value]) => name !== "visible" || value !== false)
      options = { ...options, ...changes }
      // Losing sight of the place starts nothing. A check then could bring a renderer's probe back without end.
      if (isNews) refresh()
      else onStatus?.(status())
    },
  }
}
