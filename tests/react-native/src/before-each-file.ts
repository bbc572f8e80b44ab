// Jest runs this before it loads a test file.
import { afterEach, jest } from "@jest/globals"
import { OS, startProcess } from "./phone.js"

// The testing library's renderer stands in for Fabric, whose other half is native.
jest.doMock("react-native/Libraries/ReactNative/RendererProxy", () => ({
  dispatchCommand: () => {},
  findNodeHandle: () => null,
  isProfilingRenderer: () => false,
}))
// The library is loaded once, so React has to outlive each process.
const react = jest.requireActual("react")
jest.doMock("react", () => react)

// Expo's and Nitro's runtimes only hand native modules to the packages, and are not installed.
const nativeModule = (name: string) =>
  (globalThis as unknown as { nativeModuleProxy: Record<string, object> }).nativeModuleProxy[name]
const runtimes: Record<string, () => object> = {
  expo: () => ({ Platform: { OS }, UnavailabilityError: Error, requireNativeModule: nativeModule }),
  "expo-constants": () => ({ expoConfig: {} }),
  "react-native-nitro-modules": () => ({ NitroModules: { createHybridObject: nativeModule } }),
}
for (const [name, make] of Object.entries(runtimes)) jest.doMock(name, make, { virtual: true })

// With either of these, MMKV replaces itself by a mock.
delete process.env.JEST_WORKER_ID
delete process.env.VITEST_WORKER_ID

// The testing library imports React Native.
startProcess()
// It does not know the view that React Native uses for selectable text.
jest
  .requireActual<{ HOST_TEXT_NAMES: Array<string> }>(
    "@testing-library/react-native/dist/helpers/host-component-names",
  )
  .HOST_TEXT_NAMES.push("RCTSelectableText")
afterEach(() => void jest.restoreAllMocks())
