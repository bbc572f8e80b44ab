// Tells the presenter whether the box that `open()` asked for can be seen where it is.
import type { PromptView } from "@amplify/prompt-react/hooks"
import { type RefObject, useLayoutEffect, useRef } from "react"
import { Platform } from "react-native"
import type { TextBox } from "./comment-fields.js"
import { canSee, isOnScreen, type Place } from "./probe.js"

/** A hit test also finds what lies over the card, such as the app's own modal. */
const isSeenInPage = (card: HTMLElement) => {
  const { x, y, width, height } = card.getBoundingClientRect()
  const root = card.getRootNode() as Partial<DocumentOrShadowRoot>
  return card.contains(root.elementFromPoint?.(x + width / 2, y + height / 2) ?? null)
}

/** It goes by the card's middle, since an edge that peeps onto the screen is nothing to type in. */
const measure = (card: Place | null, answer: (isSeen: boolean) => void) => {
  if (!card || !canSee()) return answer(true)
  if (Platform.OS === "web") return answer(isSeenInPage(card as unknown as HTMLElement))
  card.measureInWindow((x, y, width, height) => answer(isOnScreen(x + width / 2, y + height / 2, 0, 0)))
}

interface Refs {
  readonly place: RefObject<Place | null>
  readonly box: RefObject<TextBox | null>
}

/** Gives the refs for the card and its text box. If the box stays here, it is focused, which scrolls to it. */
export const usePlacement = (placement: PromptView["placement"]): Refs => {
  const place = useRef<Place>(null)
  const box = useRef<TextBox>(null)
  useLayoutEffect(() => {
    if (!placement) return
    let isCurrent = true
    measure(place.current, (isSeen) => {
      // The old architecture answers later.
      if (isCurrent && placement.settle(isSeen)) box.current?.focus()
    })
    return () => {
      isCurrent = false
    }
  }, [placement])
  return { place, box }
}
