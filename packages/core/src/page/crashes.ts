// Which of a page's uncaught errors are crashes. The platforms and the dormant stand-in must agree on that.
import { isHarmless } from "./harmless-errors.js"
import { listen } from "./listen.js"

/** Says whether an uncaught error counts as a crash. It sees only those that are not known to be harmless. */
export type CrashFilter = (error: unknown) => boolean

const EXTENSION = /(-extension|webkit-masked-url):\/\//

/**
 * Calls back for each crash of a page, and returns a function that stops it.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const watchCrashes = (
  onCrash: (event: object) => unknown,
  isCrash?: CrashFilter,
  isExtension?: boolean,
): (() => void) =>
  listen(
    globalThis,
    ["error", "unhandledrejection"],
    (event: Partial<ErrorEvent & PromiseRejectionEvent>) => {
      const error = event.error ?? event.reason
      // A failed resource load has no message. Rejections with DOMExceptions are aborts and refused permissions.
      const isScriptError = error instanceof Error && !(error instanceof DOMException)
      const message = event.message ?? (isScriptError ? error.message || error.name : undefined)
      // The event's message begins with the engine's own words, such as "Uncaught TypeError".
      if (!message || isHarmless(error?.message || message)) return
      // Only the frame that threw counts: extensions that wrap page APIs appear further down many stacks.
      const source = event.filename || /\S+:\/\//.exec(error?.stack)?.[0] || ""
      if (!isExtension && EXTENSION.test(source)) return
      try {
        if (isCrash?.(error ?? message) === false) return
      } catch {
        // A broken filter must not raise a second error. Counting the crash is the side that does not ask.
      }
      // Instances that hot reloading left behind get the same event, whatever was thrown.
      onCrash(event)
    },
  )
