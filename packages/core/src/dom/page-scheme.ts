// Whether the page behind a card is light or dark. Many pages turn dark without declaring a color-scheme.
import { canSeePlaces } from "./place.js"

const ATTRIBUTE = "data-page-scheme"

/** Reads a computed colour: `rgb()`, `color()`, or one that starts with its lightness, such as `oklch()`. */
const readColor = (color: string) => {
  const values = color.replace(/^color\(\S+/, "").match(/[\d.]+(e-\d+)?|none/g) ?? []
  const [first = 0, green = 0, blue = 0, alpha = 1] = values.map((value) => Number(value) || 0)
  const brightness = 0.3 * first + 0.59 * green + 0.11 * blue
  const lightness = /^ok/.test(color)
    ? first
    : /^l/.test(color)
      ? first / 100
      : brightness / (/^rgb/.test(color) ? 255 : 1)
  return { isDark: lightness < 0.5, alpha: values.length > 0 ? alpha : 0 }
}

/** An element and its ancestors as they are drawn, through slots and shadow roots. */
const outwardsFrom = (element?: Element | null): Array<Element> =>
  element ? [element, ...outwardsFrom(parentOf(element))] : []

const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host

/** Undefined leaves the card with the color-scheme that it inherits. */
const schemeOf = (layers: ReadonlyArray<Element>) => {
  const styles = layers.map((layer) => getComputedStyle(layer))
  for (const [index, { colorScheme, backgroundColor, backgroundImage, color, opacity }] of styles.entries()) {
    const outer = styles[index + 1]
    const declaresOwnScheme = outer && outer.colorScheme !== colorScheme
    if (declaresOwnScheme) return undefined
    const background = readColor(backgroundColor)
    if (background.alpha * Number(opacity) > 0.8) return background.isDark ? "dark" : "light"
    // A picture or a gradient cannot be read, but the text on it contrasts with it.
    if (/\(/.test(backgroundImage)) return readColor(color).isDark ? "light" : "dark"
  }
  return undefined
}

/** The innermost element that fills the window. Ask before a modal dialog opens and makes it inert. */
export const backdropOf = (page: Document): Element => {
  const { innerWidth, innerHeight } = page.defaultView!
  // jsdom has no hit test.
  const layers = page.elementsFromPoint?.(innerWidth / 2, innerHeight / 2) ?? []
  const fillsWindow = (layer: Element) =>
    layer !== page.documentElement &&
    layer.clientWidth > innerWidth * 0.9 &&
    layer.clientHeight > innerHeight * 0.9
  return layers.find(fillsWindow) ?? page.body
}

/**
 * Keeps a card as light or dark as what is behind it, and returns a function that stops it.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const followPageScheme = (card: HTMLElement, behind?: Element): (() => void) => {
  const page = card.ownerDocument
  // Where layout is only pretended, as in jsdom, there are no colours to follow.
  if (!canSeePlaces() || !page.defaultView?.matchMedia) return () => {}
  const layers = outwardsFrom(behind ?? parentOf(card))
  const look = () => {
    const scheme = schemeOf(layers)
    if (scheme) card.setAttribute(ATTRIBUTE, scheme)
    else card.removeAttribute(ATTRIBUTE)
  }

  // A theme changes with the device, an ancestor's attribute or a stylesheet, and may fade in.
  const device = page.defaultView.matchMedia("(prefers-color-scheme: dark)")
  const observer = new MutationObserver(look)
  for (const layer of layers) observer.observe(layer, { attributes: true })
  observer.observe(page.head, { attributes: true, childList: true, subtree: true })
  device.addEventListener("change", look)
  page.addEventListener("load", look, true)
  page.addEventListener("transitionend", look, true)
  look()

  return () => {
    observer.disconnect()
    device.removeEventListener("change", look)
    page.removeEventListener("load", look, true)
    page.removeEventListener("transitionend", look, true)
    card.removeAttribute(ATTRIBUTE)
  }
}
