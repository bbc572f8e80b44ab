// What all platforms with a DOM share: facts from the user agent, and page events.
import type { Facts, LifecycleSignals, Os } from "@amplify/core"
import { isHarmless } from "./harmless-errors.js"

/** Says whether an uncaught error counts as a crash. It sees only those that are not known to be harmless. */
export type CrashFilter = (error: unknown) => boolean

const SYSTEMS: ReadonlyArray<readonly [RegExp, Os]> = [
  [/Android/, "android"],
  [/iPhone|iPad|iPod/, "ios"],
  [/Mac/, "macos"],
  [/Windows/, "windows"],
  [/Linux|CrOS/, "linux"],
]

const EXTENSION = /(-extension|webkit-masked-url):\/\//

export const pageFacts = (): Pick<Facts, "os" | "device" | "locale" | "screen"> => {
  const { navigator, screen, devicePixelRatio } = globalThis as Partial<typeof globalThis>
  const os = SYSTEMS.find(([pattern]) => pattern.test(navigator?.userAgent ?? ""))?.[1] ?? "unknown"
  return {
    // An iPad calls itself a Mac.
    os: os === "macos" && navigator!.maxTouchPoints > 1 ? "ios" : os,
    device: navigator?.userAgent,
    locale: navigator?.language,
    screen: screen && `${screen.width}x${screen.height} @${devicePixelRatio}x`,
  }
}

const isAgent = (name: string) => !!pageFacts().device?.includes(name)

/**
 * Firefox leaves a window that was opened for mail blank, and loads webmail over the page whose link
 * was clicked. A link in an empty frame does neither. The frame stays, for Firefox may yet ask which app to use.
 */
export const openFirefoxMail = (url: string): boolean => {
  if (!url.startsWith("mailto:") || !isAgent("Firefox") || !navigator.userActivation?.isActive) return false
  const frame = document.createElement("iframe")
  frame.style.display = "none"
  document.body.append(frame)
  // Only a sandboxed page cannot reach its own empty frame.
  const link = frame.contentDocument?.createElement("a")
  if (!link) return false
  link.href = url
  link.click()
  return true
}

export const openWindow = (url: string): boolean => {
  if (openFirefoxMail(url)) return true
  // With `noopener` a blocked window looks like an open one, so the opener is cut afterwards.
  const opened = globalThis.open?.(url, "_blank")
  if (opened) opened.opener = null
  // Electron blocks no popups. Its apps deny the window, and hand the link to the system.
  return !!opened || isAgent("Electron")
}

const listen = (
  target: Partial<EventTarget> | undefined,
  types: Array<string>,
  listener: (event: never) => void,
) => {
  for (const type of types) target?.addEventListener?.(type, listener as EventListener)
  return () => {
    for (const type of types) target?.removeEventListener?.(type, listener as EventListener)
  }
}

export const both =
  (...stops: Array<() => void>): (() => void) =>
  () =>
    stops.forEach((stop) => stop())

export const watchErrors = (
  signals: LifecycleSignals,
  isCrash?: CrashFilter,
  isExtension = false,
): (() => void) =>
  listen(
    globalThis,
    ["error", "unhandledrejection"],
    (event: Partial<ErrorEvent & PromiseRejectionEvent>) => {
      const error = event.error ?? event.reason
      // A failed resource load has no message. Rejections with DOMExceptions are aborts and refused permissions.
      const isScriptError = error instanceof Error && !(error instanceof DOMException)
      const message = event.message ?? (isScriptError ? error.message || error.name : undefined)
      if (!message || isHarmless(message)) return
      // Only the frame that threw counts: extensions that wrap page APIs appear further down many stacks.
      const source = event.filename || /\S+:\/\//.exec(error?.stack)?.[0] || ""
      if (!isExtension && EXTENSION.test(source)) return
      try {
        if (isCrash?.(error ?? message) === false) return
      } catch {
        // A broken filter must not raise a second error. Counting the crash is the side that does not ask.
      }
      // Instances that hot reloading left behind get the same event, whatever was thrown.
      void signals.crash(event)
    },
  )

/** Where there is no page, only a service worker is known to be unseen. A server must stay quiet. */
export const watchVisibility = (signals: LifecycleSignals): (() => void) => {
  const { document } = globalThis as Partial<typeof globalThis>
  // A page that is being prerendered is hidden too.
  const report = () => (document && !document.hidden ? signals.foreground() : signals.background())
  if (document || "ServiceWorkerGlobalScope" in globalThis) report()
  return listen(document, ["visibilitychange"], report)
}
