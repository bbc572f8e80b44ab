// Brings an element in line with a description. What stays is left in place, and so keeps its focus and caret.
// Translators, spell checkers and password managers add and wrap nodes, so parts are remembered, not looked up.

/**
 * An element as it should be.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface Markup {
  /** The default is `div`. */
  readonly tag?: string
  /** Attributes, CSS variables, handlers, `value` and `textContent`. */
  readonly props?: Record<string, unknown>
  readonly children?: ReadonlyArray<Markup | false | "" | undefined>
}

type Part = HTMLElement | SVGElement

const drawn = new WeakMap<Part, { props: Record<string, unknown>; parts: Map<string, Part> }>()

const set = (element: Part, name: string, value: unknown) => {
  // Unlike the `style` attribute, this is allowed under a strict Content-Security-Policy.
  if (/^--/.test(name)) element.style.setProperty(name, `${value ?? ""}`)
  else if (/^on|value|textContent/.test(name)) Object.assign(element, { [name]: value })
  else if (value === undefined) element.removeAttribute(name)
  else element.setAttribute(name, `${value}`)
}

const create = ({ tag = "div" }: Markup) =>
  /svg|path/.test(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag)

/** A child's key is its part's name and how many of that name came before it. */
const byKey = (children: Markup["children"] = []) => {
  const keyed = new Map<string, Markup>()
  for (const child of children) {
    if (!child) continue
    let key = `${child.props?.["data-part"]}`
    while (keyed.has(key)) key += "+"
    keyed.set(key, child)
  }
  return keyed
}

/**
 * Draws markup into an element, and leaves alone what other software has put between its parts.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const patch = (element: Part, { props = {}, children }: Markup): void => {
  const before = drawn.get(element)
  const wanted = byKey(children)
  const parts = new Map<string, Part>()
  drawn.set(element, { props, parts })

  // A cloned element comes with dead parts, and one that has no more to show must match `:empty`.
  if (!before || (before.parts.size > 0 && wanted.size === 0)) element.replaceChildren()
  for (const [key, part] of before?.parts ?? []) if (!wanted.has(key)) part.remove()

  // Only what differs is set, which keeps a translation, and what the app has put on the element itself.
  for (const name in { ...before?.props, ...props }) {
    const wasEmptied = name === "textContent" && props[name] && !element.textContent
    if (before?.props[name] !== props[name] || wasEmptied) set(element, name, props[name])
  }

  // Parts never change their order, so each is either in its place already or goes after the last.
  let last: Element | undefined
  for (const [key, child] of wanted) {
    const part = before?.parts.get(key) ?? create(child)
    if (!element.contains(part)) {
      if (last) last.after(part)
      else element.prepend(part)
    }
    parts.set(key, part)
    patch(part, child)
    last = [...element.children].find((outer) => outer.contains(part))
  }
}
