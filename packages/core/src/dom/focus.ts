// Keeps the user's place as steps change.
import type { StepView } from "../presenter/view.js"

/** A live region speaks only of what changes after it is in the page. */
const ANNOUNCE_DELAY_MS = 150

/**
 * The focus and the announcements of one card.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface StepFocus {
  /** Call it after each drawing. Focus follows only if the user was acting in the card; any other step is announced. */
  show(view: Pick<StepView, "step" | "title"> & { readonly busy?: boolean }): void
  /** Call it once the card is gone. A keyboard user is put back where they came from. */
  stop(): void
}

/**
 * Follows a card, which must end with an empty live region.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const followSteps = (card: HTMLElement): StepFocus => {
  const status = [...card.querySelectorAll("[role=status]")].pop()!
  let shownStep: string | undefined
  let shownTitle: string | undefined
  let cameFrom: HTMLElement | undefined
  let wasPressed = false
  let byKeyboard = false
  let timer: ReturnType<typeof setTimeout> | undefined

  const isFocusFree = () =>
    card.ownerDocument.activeElement === card.ownerDocument.body || card.matches(":focus-within")
  const onFocus = ({ relatedTarget }: FocusEvent) => {
    if (relatedTarget && !card.contains(relatedTarget as Node)) cameFrom = relatedTarget as HTMLElement
  }
  const onClick = ({ detail }: MouseEvent) => {
    wasPressed = true
    byKeyboard = !detail
  }
  card.addEventListener("focus", onFocus, true)
  card.addEventListener("click", onClick, true)

  return {
    show: ({ step, title, busy }) => {
      if (step === shownStep && title === shownTitle) return
      clearTimeout(timer)
      status.textContent = ""
      if (wasPressed && step !== shownStep && isFocusFree())
        (card.querySelector("textarea") ?? card).focus({ preventScroll: true })
      else timer = setTimeout(() => (status.textContent = title), ANNOUNCE_DELAY_MS)
      // After "Try again" the box is there only while it is busy, and the focus must follow once more.
      wasPressed &&= !!busy
      shownStep = step
      shownTitle = title
    },
    stop: () => {
      clearTimeout(timer)
      card.removeEventListener("focus", onFocus, true)
      card.removeEventListener("click", onClick, true)
      // After a tap, going back to a text field would bring up the keyboard.
      if (byKeyboard && isFocusFree()) cameFrom?.focus({ preventScroll: true })
    },
  }
}
