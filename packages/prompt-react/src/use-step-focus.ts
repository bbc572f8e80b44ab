import { type DOMAttributes, type RefObject, useEffect, useRef, useState } from "react"

/** A live region speaks only of what changes after it is in the page. */
const ANNOUNCE_DELAY_MS = 150

/**
 * Keeps the user's place as steps change. Focus follows the prompt only if the user was acting in it,
 * and returns at the end; any other step is announced. It gives the root's handlers and the text to announce.
 */
export const useStepFocus = (
  root: RefObject<HTMLElement | null>,
  step: string,
  title: string,
): readonly [handlers: DOMAttributes<HTMLElement>, announcement: string] => {
  const [announcement, announce] = useState("")
  const visit = useRef<{ cameFrom?: HTMLElement | null; pressedAt?: string; byKeyboard?: boolean }>({})

  useEffect(() => {
    const element = root.current!
    const { activeElement, body } = element.ownerDocument
    const isFocusFree = activeElement === body || element.matches(":focus-within")
    const { pressedAt = step } = visit.current
    visit.current.pressedAt = undefined
    if (pressedAt !== step && isFocusFree) {
      const target = element.querySelector<HTMLElement>("textarea") ?? element
      return target.focus({ preventScroll: true })
    }
    const timer = setTimeout(announce, ANNOUNCE_DELAY_MS, title)
    return () => clearTimeout(timer)
  }, [root, step, title])

  useEffect(() => {
    const { ownerDocument } = root.current!
    const own = visit.current
    return () => {
      // After a tap, going back to a text field would bring up the keyboard.
      if (own.byKeyboard && ownerDocument.activeElement === ownerDocument.body)
        own.cameFrom?.focus({ preventScroll: true })
    }
  }, [root])

  const handlers: DOMAttributes<HTMLElement> = {
    onFocus: ({ currentTarget, relatedTarget }) => {
      if (relatedTarget && !currentTarget.contains(relatedTarget))
        visit.current.cameFrom = relatedTarget as HTMLElement
    },
    onClickCapture: ({ detail }) =>
      Object.assign(visit.current, { pressedAt: step, byKeyboard: detail === 0 }),
  }
  return [handlers, announcement === title ? title : ""]
}
