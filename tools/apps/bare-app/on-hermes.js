// Amplify on a bare Hermes VM, with a phone made of plain objects. It prints what a launch costs.
/* global HermesInternal, gc, print */
import { AbortController } from "abort-controller/dist/abort-controller"

// The one global that Amplify needs of React Native, from the package that React Native takes it from.
globalThis.AbortController = AbortController
// The bare VM's timers ignore their delay, so every time-out would fire at once. Here a turn is a millisecond.
const nextTurn = globalThis.setImmediate
globalThis.setTimeout = (callback, delay = 0) => {
  const timer = { turns: delay }
  const tick = () => timer.isCleared || (timer.turns-- > 0 ? nextTurn(tick) : callback())
  nextTurn(tick)
  return timer
}
globalThis.clearTimeout = (timer = {}) => void (timer.isCleared = true)

const texts = new Map()
export const store = {
  getItem: async (key) => texts.get(key) ?? null,
  setItem: async (key, text) => void texts.set(key, text),
  removeItem: async (key) => void texts.delete(key),
}

export const opened = []
export const phone = {
  Platform: { OS: "android", Version: 36 },
  AppState: { currentState: "active", addEventListener: () => ({ remove() {} }) },
  Linking: { canOpenURL: async () => true, openURL: async (url) => opened.push(url) },
  DeviceInfo: {
    getApplicationName: () => "Notes",
    getBundleId: () => "com.example.notes",
    getVersion: () => "2.1.0",
    getBuildNumber: () => "42",
    getBrand: () => "Google",
    getModel: () => "Pixel 9",
    getFirstInstallTime: async () => -1,
    getLastUpdateTime: async () => -1,
    getInstallerPackageName: async () => "com.android.vending",
  },
}

const heap = () => {
  gc()
  return HermesInternal.getInstrumentedStats().js_allocatedBytes
}

/** `load` imports the set-up and gives its instance. */
export const measureLaunch = async (load) => {
  const [before, start] = [heap(), Date.now()]
  const amplify = load()
  const { reason } = await amplify.explain()
  const milliseconds = Date.now() - start
  print(JSON.stringify({ reason, milliseconds, bytes: heap() - before }))
  await amplify.dispose()
}
