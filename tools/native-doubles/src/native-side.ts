// What React Native's JavaScript finds on the other side: the native modules of one process.
import { appModules } from "./app-modules.js"
import { canHandle, isDeclared, type Phone } from "./phone.js"
import { storageModules } from "./storage-modules.js"

/** How a process starts. */
export interface Start {
  /** The state that the native module notes when it is made. The default is `active`. */
  readonly state?: string | null
  /** What it answers a moment later, if the state has changed by then. */
  readonly correctedTo?: string
}

export interface NativeSide {
  /** By the names under which JavaScript asks for them. A native package's module is added here. */
  readonly modules: Record<string, object>
  readonly opened: ReadonlyArray<string>
  /** The messages of the fatal errors that reached the system, which ends the process for them. */
  readonly fatalErrors: ReadonlyArray<string>
  moveTo(state: string): void
  moveKeyboard(direction: "Show" | "Hide"): void
}

export const WINDOW = { width: 390, height: 844, scale: 3, fontScale: 1 } as const

const withConstants = (constants: object, methods: object = {}) => ({
  getConstants: () => constants,
  ...methods,
})

/** iOS counts the listeners of a module. */
const EMITTER = { addListener: () => {}, removeListeners: () => {} }

const answersNo = (answer: (value: boolean) => void) => answer(false)

export const nativeSide = (
  phone: Phone,
  { state = "active", correctedTo }: Start,
  emit: (event: string, body: object) => void,
): NativeSide => {
  const isAndroid = phone.os === "android"
  const opened: Array<string> = []
  const fatalErrors: Array<string> = []
  let current = correctedTo ?? state

  const links = {
    ...EMITTER,
    openURL: async (url: string) => {
      if (!canHandle(phone, url)) throw Error(`Unable to open ${url}`)
      opened.push(url)
      return true
    },
    canOpenURL: async (url: string) => {
      if (!isAndroid && !isDeclared(phone, url)) throw Error("Add it to LSApplicationQueriesSchemes")
      return isDeclared(phone, url) && canHandle(phone, url)
    },
  }

  // Neither system's client can be told to stop at a redirect.
  const respond = (id: number, url: string) =>
    setTimeout(() => {
      if (!phone.network) return emit("didCompleteNetworkResponse", [id, "There is no network", false])
      const [status, lastUrl] = phone.network(url)
      emit("didReceiveNetworkResponse", [id, status, {}, lastUrl])
      emit("didCompleteNetworkResponse", [id, null, false])
    })
  let requests = 0

  const android = {
    Networking: { ...EMITTER, sendRequest: (_method: string, url: string, id: number) => respond(id, url) },
    PlatformConstants: withConstants({
      Version: 36,
      Release: "16",
      Manufacturer: phone.maker ?? "Google",
      Model: "Pixel 9",
    }),
    IntentAndroid: links,
    AccessibilityInfo: { isReduceMotionEnabled: answersNo },
    SoundManager: { playTouchSound: () => {} },
  }
  const ios = {
    Networking: {
      ...EMITTER,
      sendRequest: ({ url }: { url: string }, onCreated: (id: number) => void) => {
        onCreated(++requests)
        respond(requests, url)
      },
    },
    PlatformConstants: withConstants({ osVersion: "26.1", systemName: "iOS", interfaceIdiom: "phone" }),
    LinkingManager: links,
    AccessibilityManager: {
      getCurrentReduceMotionState: answersNo,
      announceForAccessibilityWithOptions: () => {},
    },
    KeyboardObserver: EMITTER,
  }

  return {
    opened,
    fatalErrors,
    moveTo: (next) => {
      current = next
      emit("appStateDidChange", { app_state: next })
    },
    moveKeyboard: (direction) => {
      if (!isAndroid) emit(`keyboardWill${direction}`, {})
      emit(`keyboardDid${direction}`, {})
    },
    modules: {
      ...(isAndroid ? android : ios),
      ...appModules(phone),
      ...storageModules(phone),
      AppState: withConstants(
        { initialAppState: state },
        {
          ...EMITTER,
          getCurrentAppState: (answer: (body: object) => void) =>
            setTimeout(() => answer({ app_state: current })),
        },
      ),
      Appearance: { ...EMITTER, getColorScheme: () => "light" },
      DeviceInfo: withConstants({ Dimensions: { window: WINDOW, screen: WINDOW } }),
      ExceptionsManager: {
        reportException: ({ message, isFatal }: { message: string; isFatal: boolean }) => {
          if (isFatal) fatalErrors.push(message)
        },
      },
      NativeReactNativeFeatureFlagsCxx: {},
      SourceCode: withConstants({ scriptURL: "file:///main.jsbundle" }),
    },
  }
}
