/**
 * Applies CSS to the document or shadow root that holds an element, and returns a function that removes it.
 * A strict Content-Security-Policy allows a constructed sheet, where it would block a style element.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const adoptStyles = (element: HTMLElement, css: string): (() => void) => {
  const root = element.getRootNode() as Document | ShadowRoot
  if (!root.adoptedStyleSheets) {
    // Safari before 16.4.
    const style = document.createElement("style")
    style.textContent = css
    const { head = root } = root as Partial<Document>
    head.append(style)
    return () => style.remove()
  }
  // A sheet fits only the document whose window made it, which may be a frame.
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet)
  }
}
