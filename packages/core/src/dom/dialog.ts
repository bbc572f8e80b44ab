// The comment box as a modal dialog. It is a new child of the body, so no ancestor can hide it or make it inert.
import type { AmplifyClient } from "../instance/client.js"
import { createPresenter, type PresenterOptions } from "../presenter/presenter.js"
import type { StepContent } from "../presenter/view.js"
import { type CardLook, cardOf, newCardId } from "./card.js"
import { copyFallback } from "./clipboard.js"
import { DIALOG_CSS } from "./styles/dialog-css.js"
import { followSteps, type StepFocus } from "./focus.js"
import { backdropOf, followPageScheme } from "./page-scheme.js"
import { patch } from "./patch.js"
import { PROMPT_CSS } from "./styles/prompt-css.js"
import { focusBox } from "./requested-box.js"
import { adoptStyles } from "./styles/stylesheet.js"

/** An app's own dialog listens for these on the document, to trap focus, lock scrolling or close itself. */
const PRIVATE_EVENTS =
  "focusin focusout keydown keyup pointerdown pointerup mousedown mouseup click touchstart touchmove touchend wheel"

type DialogAppearance = StepContent & CardLook & Pick<PresenterOptions, "thanksMs">

/**
 * A dialog that is up.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface OpenDialog {
  update(appearance: DialogAppearance): void
  /** Removes it. The browser puts the focus back where it was. */
  close(): void
}

/**
 * Shows the dialog. Call it when `hostDialog` says that it is open.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const showDialog = (
  amplify: AmplifyClient,
  initial: DialogAppearance,
  page: Document = document,
): OpenDialog => {
  const presenter = createPresenter(amplify, { inDialog: true, thanksMs: initial.thanksMs })
  const dialog = page.body.appendChild(page.createElement("dialog"))
  const card = dialog.appendChild(page.createElement("div"))
  const removeStyles = adoptStyles(dialog, PROMPT_CSS + DIALOG_CSS)
  const stopFollowingPage = followPageScheme(card, backdropOf(page))
  const id = newCardId()
  let appearance = initial
  let focus: StepFocus | undefined

  const draw = () => {
    const { copy = (text: string) => copyFallback(card, text) } = appearance
    const view = presenter.view({ ...appearance, copy })
    if (!view) return
    patch(card, cardOf(view, appearance, id))
    dialog.setAttribute("aria-label", view.title)
    if (!dialog.hasAttribute("open")) {
      // jsdom has no modal dialogs.
      if (dialog.showModal) dialog.showModal()
      else dialog.setAttribute("open", "")
      focusBox(card)
    }
    focus ??= followSteps(card)
    focus.show(view)
  }

  const dismiss = () => void amplify.answer("dismiss")
  // The window hears a key before the document does, where the app's dialog would close itself too.
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return
    event.stopImmediatePropagation()
    if (event.isComposing) return
    event.preventDefault()
    dismiss()
  }

  dialog.setAttribute("data-amplify-dialog", "")
  // The browser closes it for Android's back button.
  dialog.addEventListener("close", dismiss)
  for (const name of PRIVATE_EVENTS.split(" "))
    dialog.addEventListener(name, (event) => event.stopPropagation(), { passive: true })
  page.defaultView!.addEventListener("keydown", onKey, true)
  const unsubscribe = presenter.subscribe(draw)

  return {
    update: (changed) => {
      appearance = changed
      presenter.update({ thanksMs: changed.thanksMs })
      draw()
    },
    close: () => {
      unsubscribe()
      focus?.stop()
      stopFollowingPage()
      page.defaultView!.removeEventListener("keydown", onKey, true)
      dialog.removeEventListener("close", dismiss)
      dialog.close?.()
      dialog.remove()
      removeStyles()
    },
  }
}
