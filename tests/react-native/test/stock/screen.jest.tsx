// An app's own screen test, under React Native's preset: AppState is a mock, and measuring never answers.
import { createAmplify } from "@amplify/core"
import { expo } from "@amplify/platform-adapters/expo"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react-native"
import { testCollector, testStorage } from "@amplify/testing"
import { afterEach, expect, it, jest } from "@jest/globals"
import { fireEvent, render, screen } from "@testing-library/react-native"
import { AppState, Linking, Platform } from "react-native"

// The native module, with jest-expo's word for every constant.
const ExpoApplication = {
  applicationName: "mock",
  applicationId: "mock",
  nativeApplicationVersion: "mock",
  nativeBuildVersion: "mock",
  getInstallationTimeAsync: async () => 0,
}
jest.doMock("expo", () => ({ requireNativeModule: () => ExpoApplication }), { virtual: true })
const Application = jest.requireActual<typeof import("expo-application")>("expo-application")

jest.useRealTimers()
afterEach(() => void Object.assign(globalThis, { IS_REACT_NATIVE_TEST_ENVIRONMENT: true }))

it.each([
  ["this preset", true],
  ["an older preset", undefined],
])("finds the prompt and answers it, with the globals of %s", async (_, flag) => {
  Object.assign(globalThis, { IS_REACT_NATIVE_TEST_ENVIRONMENT: flag })
  const errors: Array<string> = []
  const amplify = createAmplify({
    platform: expo({ Application, AppState, Linking, Platform }),
    storage: testStorage(),
    rules: [],
    onError: ({ message }) => errors.push(message),
    critical: [testCollector("mail", true)],
  })
  const { unmount } = await render(
    <AmplifyProvider amplify={amplify}>
      <FeedbackPrompt />
    </AmplifyProvider>,
  )
  await fireEvent.press(await screen.findByText("Not really"))
  await fireEvent.press(await screen.findByText("Send feedback"))
  expect(await screen.findByText("Thank you for your feedback!")).toBeOnTheScreen()
  expect(errors).toEqual(["A probe failed: versionCode"])
  await unmount()
  await amplify.dispose()
})
