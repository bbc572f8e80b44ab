import { type RefObject, useLayoutEffect } from "react"

/**
 * Applies CSS to the document or shadow root that holds an element, while it is mounted. A strict
 * Content-Security-Policy allows a constructed sheet, where it would block a style element.
 */
export const useStylesheet = (element: RefObject<HTMLElement | null>, css: string): void =>
  useLayoutEffect(() => {
    const host = element.current!
    const root = host.getRootNode() as Document | ShadowRoot
    if (!root.adoptedStyleSheets) {
      // Safari before 16.4.
      const style = host.appendChild(Object.assign(document.createElement("style"), { textContent: css }))
      return () => style.remove()
    }
    // A sheet fits only the document whose window made it, which may be a frame.
    const sheet = new host.ownerDocument.defaultView!.CSSStyleSheet()
    sheet.replaceSync(css)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet)
    }
  }, [element, css])
