// The comment box that the user has asked for must be in view and have the focus.
import type { StepView } from "../presenter/view.js"
import { canSeePlaces } from "./place.js"

/** Whether a press on the middle of what the viewport holds of the card would reach it. */
const isSeenNow = (card: HTMLElement) => {
  const { innerWidth, innerHeight } = card.ownerDocument.defaultView!
  const { left, right, top, bottom } = card.getBoundingClientRect()
  const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2
  const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2
  const root = card.getRootNode() as Partial<DocumentOrShadowRoot>
  return card.contains(root.elementFromPoint?.(x, y) ?? null) && !card.closest("[aria-hidden=true]")
}

/** Puts the caret after what a draft already holds. */
export const focusBox = (card: HTMLElement): void => {
  const box = card.querySelector("textarea")
  if (!box || box.matches(":focus")) return
  box.focus({ preventScroll: true })
  box.setSelectionRange(box.value.length, box.value.length)
}

/**
 * Call it after each drawing, before the paint. It keeps a box from `open()` in a card that can be seen, and
 * otherwise hands it to the dialog.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const settleBox = (card: HTMLElement, { placement }: Pick<StepView, "placement">): void => {
  if (!placement?.settle(!canSeePlaces() || isSeenNow(card))) return
  // jsdom has no such method.
  card.scrollIntoView?.({ block: "nearest" })
  focusBox(card)
}
