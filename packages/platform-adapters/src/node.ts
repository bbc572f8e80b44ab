import { spawn } from "node:child_process"
import { arch, release } from "node:os"
import { type App, customPlatform, type Os, type PlatformLayer, type Store } from "@amplify/core"
import { checkApp } from "@amplify/core/adapter"

type FocusEvent = "browser-window-focus" | "browser-window-blur"

/** What `node` takes. */
export interface NodeOptions {
  readonly app: App
  /** Opens a link; it fails by throwing or giving false. In Electron, pass `shell.openExternal`. */
  readonly open?: (url: string) => unknown
  /** Electron's `app`, so that the app is in front only while one of its windows has the focus. */
  readonly electronApp?: {
    on(event: FocusEvent, listener: () => void): unknown
    off(event: FocusEvent, listener: () => void): unknown
    isReady?(): boolean
    isHidden?(): boolean
  }
  /**
   * The store that this build is for, or false for none. Without it, Electron's Mac App Store build counts as
   * Apple's, and every MSIX or AppX package as the Microsoft Store's, even a sideloaded one.
   */
  readonly installSource?: Store | false
}

const SYSTEMS: Partial<Record<NodeJS.Platform, Os>> = {
  android: "android",
  darwin: "macos",
  linux: "linux",
  win32: "windows",
}

/** `xdg-open` may last as long as the browser that it starts. One that has not failed by now has worked. */
const OPENER_GRACE_MS = 1000

const openWithSystem = (url: string): Promise<boolean> =>
  new Promise((resolve, reject) => {
    // No shell sees the link, and without a scheme it could be taken for an option or a file.
    if (!/^[a-z][a-z\d+.-]+:/i.test(url)) throw Error(`"${url}" is not a link`)
    const [command, ...options] =
      process.platform === "win32"
        ? (["rundll32", "url.dll,FileProtocolHandler"] as const)
        : ([process.platform === "darwin" ? "open" : "xdg-open"] as const)
    const child = spawn(command, [...options, url], { detached: true, stdio: "ignore" })
    const timer = setTimeout(resolve, OPENER_GRACE_MS, true)
    child.on("error", reject).on("close", (code) => {
      clearTimeout(timer)
      resolve(code === 0)
    })
    child.unref()
  })

// Instances share one listener, since Node prints a warning at the eleventh.
const crashWatchers = new Set<(cause: object) => unknown>()
const onCrash = (error: unknown) => {
  // Instances on one history count one object once, and a thrown string is not an object.
  const cause: object = Object(error)
  crashWatchers.forEach((crash) => crash(cause))
}

const watchCrashes = (crash: (cause: object) => unknown) => {
  // Unlike `uncaughtException`, the monitor leaves the exit, its code and Electron's dialog as they are.
  if (crashWatchers.size === 0) process.on("uncaughtExceptionMonitor", onCrash)
  crashWatchers.add(crash)
  return () => {
    crashWatchers.delete(crash)
    if (crashWatchers.size === 0) process.off("uncaughtExceptionMonitor", onCrash)
  }
}

/** Node, and Electron's main process. With `file` storage, a crash is stored before the process ends. */
export const node = (options: NodeOptions): PlatformLayer => {
  checkApp(options?.app)
  const { app, open = openWithSystem, electronApp } = options
  return customPlatform({
    facts: () => {
      const { mas, windowsStore } = process as { mas?: boolean; windowsStore?: boolean }
      const packagedFor = mas ? "apple" : windowsStore ? "microsoft" : undefined
      const installSource = (options.installSource ?? packagedFor) || undefined
      return {
        app,
        platform: "node",
        os: SYSTEMS[process.platform] ?? "unknown",
        osVersion: release(),
        device: arch(),
        installSource,
        stores: installSource ? [installSource] : [],
      }
    },
    open: async (url) => (await open(url)) !== false,
    watch: ({ foreground, background, crash }) => {
      const stopCrashes = watchCrashes(crash)
      electronApp?.on("browser-window-focus", foreground)
      electronApp?.on("browser-window-blur", background)
      // Electron has no window before it is ready. After that, only macOS says that they are all hidden.
      if (electronApp?.isReady?.() === false || electronApp?.isHidden?.()) background()
      else foreground()
      return () => {
        stopCrashes()
        electronApp?.off("browser-window-focus", foreground)
        electronApp?.off("browser-window-blur", background)
      }
    },
  })
}
