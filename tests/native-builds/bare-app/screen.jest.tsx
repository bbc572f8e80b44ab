import { Rules } from "@amplify/core"
import { FeedbackPrompt } from "@amplify/prompt-react-native"
import { testApp, testCollector } from "@amplify/testing"
import "@amplify/testing/jest"
import { amplifyWrapper } from "@amplify/testing/react"
import { act, fireEvent, render, screen } from "@testing-library/react-native"
import React from "react"
import { amplify } from "../amplify"
import { Screen } from "../Screen"

// These three packages need a mock in any app.
jest.mock("react-native-in-app-review", () => ({ isAvailable: () => false, RequestInAppReview: jest.fn() }))
jest.mock("@react-native-async-storage/async-storage", () =>
  jest.requireActual("@react-native-async-storage/async-storage/jest/async-storage-mock"),
)
jest.mock("react-native-device-info", () =>
  jest.requireActual("react-native-device-info/jest/react-native-device-info-mock"),
)

test("a screen that imports the set-up works", async () => {
  render(<Screen />)
  fireEvent.press(screen.getByText("Save"))
  const history = await act(amplify.history)
  expect(history?.events.note_saved?.count).toBe(1)
}, 60_000)

test("the kit drives the prompt under fake timers", async () => {
  jest.useFakeTimers()
  const app = testApp({ rules: [Rules.installCooldown(3)], positive: [testCollector("store", true)] })
  await app.launch()
  render(<FeedbackPrompt />, { wrapper: amplifyWrapper(app) })
  await expect(app).toBeBlockedBy("installCooldown")
  await app.useForDays(3)
  fireEvent.press(screen.getByText("Yes, I am"))
  fireEvent.press(screen.getByText("Leave a review"))
  await screen.findByText("Thank you for your feedback!")
}, 60_000)
