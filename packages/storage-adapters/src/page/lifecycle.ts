// A page is away while it is frozen, in the back/forward cache or closing. What it holds then can
// block other pages, or keep it from being restored.
import { AmplifyError } from "@amplify/core"

const EVENTS = ["pagehide", "freeze", "pageshow", "resume", "visibilitychange"]

export interface PageLifecycle {
  /** Refuses work while the page is away, and gives it up when the page goes. Its controller aborts then. */
  whileActive<A>(work: (signal: AbortSignal) => Promise<A>, controller?: AbortController): Promise<A>
  stop(): void
}

/** Where there is no page, it is never away. */
export const watchPage = (onAwayChange?: (isAway: boolean) => void): PageLifecycle => {
  const cancellations = new Set<() => void>()
  let isAway = false

  // A page turns hidden after `pagehide`, and may turn visible before `pageshow`.
  const listener = ({ type }: Event) => {
    const isLeaving = type === "pagehide" || type === "freeze"
    const hasTurnedHidden = type === "visibilitychange" && document.hidden
    if (isLeaving === isAway || hasTurnedHidden) return
    isAway = isLeaving
    for (const cancel of cancellations) cancel()
    onAwayChange?.(isAway)
  }
  // Capturing hears the document's events too, and before the app or the platform does.
  for (const type of EVENTS) globalThis.addEventListener?.(type, listener, true)

  return {
    whileActive: (work, controller = new AbortController()) =>
      new Promise((resolve, reject) => {
        const cancel = () => {
          reject(new AmplifyError("disposed", "The page is away"))
          controller.abort()
        }
        if (isAway) return cancel()
        cancellations.add(cancel)
        void work(controller.signal)
          .then(resolve, reject)
          .then(() => cancellations.delete(cancel))
      }),
    stop: () => {
      for (const type of EVENTS) globalThis.removeEventListener?.(type, listener, true)
    },
  }
}
