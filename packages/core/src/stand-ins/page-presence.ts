// The user's coming and going, as an engine on this page would record it.
import { listen } from "../page/listen.js"

/** Returns a function that stops it. */
export const watchPresence = (note: (kind: "foreground" | "background") => void): (() => void) => {
  let isInFront = false

  const look = () => {
    const wasInFront = isInFront
    isInFront = !globalThis.document?.hidden
    if (isInFront) note("foreground")
    else if (wasInFront) note("background")
  }

  const stopLooking = listen(globalThis.document, ["visibilitychange"], look)
  // A page turns hidden after `pagehide`, when an engine's storage takes no more writes. Were that noted, a tab
  // that stays open and is reloaded each day would have one session for ever.
  const stopAtLeaving = listen(globalThis, ["pagehide"], () => (isInFront = false))
  look()
  return () => {
    stopLooking()
    stopAtLeaving()
  }
}
