// Starts processes of React Native's real JavaScript on the doubles' native side. Time is Jest's.
import {
  type CapacitorBridge,
  capacitorBridge,
  type NativeSide,
  nativeSide,
  type Phone,
  type Start,
} from "@amplify/native-doubles"
import { jest } from "@jest/globals"

declare const PHONE_OS: "android" | "ios"
export const OS: "android" | "ios" = PHONE_OS

/** Ends the running process and starts another. Whatever is imported from now on is evaluated afresh. */
export const startProcess = (start: Start = {}, phone: Omit<Phone, "os"> = {}): NativeSide => {
  // Clearing the timers also turns the clock back.
  const now = Date.now()
  jest.clearAllTimers()
  jest.setSystemTime(now)
  jest.resetModules()
  const native = nativeSide({ ...phone, os: OS }, start, (event, body) =>
    jest.requireActual<typeof import("react-native")>("react-native").DeviceEventEmitter.emit(event, body),
  )
  Object.assign(globalThis, {
    __DEV__: false,
    RN$Bridgeless: true,
    RN$registerCallableModule: () => {},
    // Views can be measured here, as they cannot under the stock preset.
    IS_REACT_NATIVE_TEST_ENVIRONMENT: false,
    nativeModuleProxy: native.modules,
    nativeFabricUIManager: {},
    window: globalThis,
    requestAnimationFrame: (draw: (time: number) => void) => setTimeout(() => draw(Date.now()), 16),
    cancelAnimationFrame: (frame: number) => clearTimeout(frame),
  })
  jest.requireActual("@react-native/js-polyfills/error-guard")
  // It would add to the console a reporter for each process.
  const { error } = console
  jest.requireActual("react-native/Libraries/Core/setUpErrorHandling")
  console.error = error
  return native
}

/** The same for a Capacitor app, which may also run on the web. */
export const startWebView = (
  phone: Partial<Phone> = {},
  getState?: Parameters<typeof capacitorBridge>[1],
): CapacitorBridge => {
  jest.resetModules()
  const bridge = capacitorBridge({ os: OS, ...phone }, getState)
  Object.assign(globalThis, bridge.globals)
  return bridge
}
