/**
 * Copies the text of a card's fallback. If the browser refuses, it rejects and leaves the text selected.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const copyFallback = async (card: HTMLElement, text: string): Promise<void> => {
  try {
    await navigator.clipboard.writeText(text)
  } catch (error) {
    // An insecure origin has no `navigator.clipboard`, and a frame may lack the permission.
    card.ownerDocument.getSelection()!.selectAllChildren(card.querySelector("[data-part=fallback]")!)
    if (!card.ownerDocument.execCommand("copy")) throw error
  }
}
