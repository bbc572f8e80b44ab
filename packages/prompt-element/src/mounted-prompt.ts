// An element in the page with an instance: it draws a probe while the prompt is due, and then the card.
// Held or not, it also hosts the dialog.
import type { AmplifyClient } from "@amplify/core"
import { canSeePlaces, watchPlace } from "@amplify/core/dom"
import {
  adoptStyles,
  cardOf,
  copyFallback,
  followPageScheme,
  followSteps,
  type Markup,
  newCardId,
  type OpenDialog,
  patch,
  PROMPT_CSS,
  settleBox,
  showDialog,
  type StepFocus,
} from "@amplify/core/dom-prompt"
import { createPresenter, hostDialog, type StepView } from "@amplify/core/presenter"
import type { PromptProperties } from "./options.js"

const PROBE_CSS = ":where([data-amplify-probe]){display:block;opacity:0}"
const PROBE: Markup = {
  props: { "data-amplify-probe": true },
  children: [{ props: { "data-part": "probe" } }],
}

export interface MountedPrompt {
  /** Takes in a change to the properties. */
  update(): void
  stop(): void
}

export type MountPrompt = (
  host: HTMLElement,
  amplify: AmplifyClient,
  properties: PromptProperties,
) => MountedPrompt

export const mountPrompt: MountPrompt = (host, amplify, properties) => {
  const removeStyles = adoptStyles(host, PROMPT_CSS + PROBE_CSS)
  const presenter = createPresenter(amplify, {
    ...properties,
    visible: !canSeePlaces(),
    onEvent: (detail) => host.dispatchEvent(new CustomEvent("amplify-event", { detail, bubbles: true })),
  })
  const dialogHost = hostDialog(amplify)
  const id = newCardId()
  let dialog: OpenDialog | undefined
  let focus: StepFocus | undefined
  let stopFollowingPage: (() => void) | undefined
  let stopWatching: (() => void) | undefined

  const draw = (view?: StepView, isDue?: boolean) => {
    patch(host, view ? cardOf(view, properties, id) : isDue ? PROBE : {})
    if (isDue) {
      stopWatching ??= watchPlace(host.querySelector<HTMLElement>("[data-part=probe]")!, (visible) =>
        presenter.update({ visible }),
      )
    } else {
      stopWatching?.()
      stopWatching = undefined
    }
    if (view) {
      stopFollowingPage ??= followPageScheme(host)
      focus ??= followSteps(host)
      focus.show(view)
      settleBox(host, view)
    } else {
      focus?.stop()
      focus = undefined
      stopFollowingPage?.()
      stopFollowingPage = undefined
    }
  }

  const redraw = () => {
    const { copy = (text: string) => copyFallback(host, text) } = properties
    draw(presenter.view({ ...properties, copy }), presenter.isDue())
  }

  const drawDialog = () => {
    if (dialogHost.isOpen()) {
      dialog ??= showDialog(amplify, properties, host.ownerDocument)
    } else {
      dialog?.close()
      dialog = undefined
    }
  }

  const stopHosting = dialogHost.subscribe(drawDialog)
  const unsubscribe = presenter.subscribe(redraw)
  return {
    update: () => {
      presenter.update(properties)
      redraw()
      dialog?.update(properties)
    },
    stop: () => {
      unsubscribe()
      stopHosting()
      draw()
      drawDialog()
      removeStyles()
    },
  }
}
