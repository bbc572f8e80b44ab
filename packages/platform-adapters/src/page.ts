// What all platforms with a DOM share: facts from the user agent, and page events.
import type { Facts, LifecycleSignals, Os } from "@amplify/core"
import { listen } from "@amplify/core/adapter"

const SYSTEMS: ReadonlyArray<readonly [RegExp, Os]> = [
  [/Android/, "android"],
  [/iPhone|iPad|iPod/, "ios"],
  [/Mac/, "macos"],
  [/Windows/, "windows"],
  [/Linux|CrOS/, "linux"],
]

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
  try {
    if (opened) opened.opener = null
  } catch {
    // A sandboxed page has no origin, so it may not touch the window that it has opened.
  }
  // Electron blocks no popups. Its apps deny the window, and hand the link to the system.
  return !!opened || isAgent("Electron")
}

export const both =
  (...stops: Array<() => void>): (() => void) =>
  () =>
    stops.forEach((stop) => stop())

/** Where there is no page, only a service worker is known to be unseen. A server must stay quiet. */
export const watchVisibility = (signals: LifecycleSignals): (() => void) => {
  const { document } = globalThis as Partial<typeof globalThis>
  // A page that is being prerendered is hidden too.
  const report = () => (document && !document.hidden ? signals.foreground() : signals.background())
  if (document || "ServiceWorkerGlobalScope" in globalThis) report()
  return listen(document, ["visibilitychange"], report)
}
