// The user's coming and going, as an engine on this page would record it.
import { listen } from "../page/listen.js"

/** Gives the functions that stop it. */
export const watchPresence = (note: (kind: "foreground" | "background") => void): Array<() => void> => {
  let isInFront = false

  const look = () => {
    const isHidden = globalThis.document?.hidden
    if (!isHidden || isInFront) note(isHidden ? "background" : "foreground")
    isInFront = !isHidden
  }

  look()
  return [
    listen(globalThis.document, ["visibilitychange"], look),
    // A page turns hidden after `pagehide`, when an engine's storage takes no more writes. Were that noted, a tab
    // that stays open and is reloaded each day would have one session for ever.
    listen(globalThis, ["pagehide"], () => (isInFront = false)),
  ]
}
