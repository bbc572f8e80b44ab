// Whether the place of a prompt can be seen.

/** No event tells that a place has stopped being hidden, covered or inert, so one in the viewport is looked at again. */
const LOOK_AGAIN_MS = 500

/** False on a server, and where layout is only pretended: jsdom, happy-dom and mocks of `IntersectionObserver`. */
export const canSeePlaces = (): boolean =>
  "isIntersecting" in (globalThis.IntersectionObserverEntry?.prototype ?? {})

/** Something small may lie over the probe for good, such as a chat button, and the card would reach past it. */
const isOverlay = (layer: Element) => {
  const { innerWidth, innerHeight } = layer.ownerDocument.defaultView!
  const { left, right, top, bottom } = layer.getBoundingClientRect()
  const width = Math.min(right, innerWidth) - Math.max(left, 0)
  const height = Math.min(bottom, innerHeight) - Math.max(top, 0)
  return width * height > (innerWidth * innerHeight) / 2
}

/** A hit test skips what is invisible, inert or behind a modal dialog, in a shadow tree too. */
const isExposed = (element: Element, { x, y, width, height }: DOMRectReadOnly) => {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>
  const layers = root.elementsFromPoint?.(x + width / 2, y + height / 2) ?? []
  const depth = layers.indexOf(element)
  return depth >= 0 && !layers.slice(0, depth).some((layer) => !layer.contains(element) && isOverlay(layer))
}

/**
 * Makes an empty element a transparent probe, and tells `onSight` whether it can be seen, perhaps repeating itself.
 * The function that it returns stops watching, and reports false. Ask `canSeePlaces` first.
 *
 * @example
 * const stop = watchPlace(probe, (visible) => presenter.update({ visible }))
 */
export const watchPlace = (element: HTMLElement, onSight: (isVisible: boolean) => void): (() => void) => {
  let timer: ReturnType<typeof setTimeout> | undefined

  const observer = new IntersectionObserver((entries) => {
    const { isIntersecting, intersectionRect: box } = entries.pop()!
    const isVisible =
      isIntersecting &&
      // Dialogs that are not native mark the page behind them so.
      !element.parentElement?.closest("[aria-hidden=true]") &&
      isExposed(element, box)
    clearTimeout(timer)
    if (isIntersecting && !isVisible) timer = setTimeout(look, LOOK_AGAIN_MS)
    onSight(isVisible)
  })
  // Observing afresh gives an entry even if nothing has moved.
  const look = () => {
    observer.disconnect()
    observer.observe(element)
  }

  // An empty element needs a size and pointer events for a hit test to find it.
  // Unlike the `style` attribute, this is allowed under a strict Content-Security-Policy.
  element.style.cssText += ";opacity:0;padding:4px;pointer-events:auto!important"
  look()
  return () => {
    clearTimeout(timer)
    observer.disconnect()
    onSight(false)
  }
}
