import { type AmplifyError, AmplifyProvider, createExpoAmplify, FeedbackPrompt } from "@amplify/expo"
import { testConfig } from "@amplify/expo/testing"
import { testApp } from "@amplify/testing"
import { amplifyWrapper } from "@amplify/testing/react"
import { expect, jest, test } from "@jest/globals"
import * as Application from "expo-application"
import { act, fireEvent, renderRouter, screen } from "expo-router/testing-library"
import { Linking } from "react-native"
import { App } from "../example/app"
import { amplify as exampleAmplify } from "../example/amplify"
import Home, { amplify } from "../src/app/index"
import { options } from "./options"

jest.setTimeout(60_000)

test("the README's screen keeps a history, and opens the store and the mail", async () => {
  renderRouter({ index: Home })
  expect((await act(amplify.explain)).reason).toBe("blocked")

  await act(async () => fireEvent.press(screen.getByText("Rate this app")))
  await act(async () => fireEvent.press(screen.getByText("Send feedback")))
  const history = await act(amplify.history)
  expect(history?.events.USER_GAVE_POSITIVE_FEEDBACK?.count).toBe(1)
  expect(jest.mocked(Linking.openURL).mock.calls.map(([url]) => url)).toEqual(
    expect.arrayContaining([
      "itms-apps://apps.apple.com/app/id1234567890?action=write-review",
      expect.stringMatching(/^mailto:help@example\.com\?/),
    ]),
  )
})

test("a phone keeps its native name, ID and version, whatever is given for the web", async () => {
  const seen: Array<unknown> = []
  const own = createExpoAmplify({
    namespace: "facts",
    web: { app: { name: "Web", id: "web", versionName: "9.9" } },
    critical: [{ name: "facts", collect: ({ facts }) => seen.push(facts.app) > 0 }],
  })
  await own.open("critical")
  const { applicationName: name, applicationId: id, nativeApplicationVersion: versionName } = Application
  expect(seen).toEqual([{ name, id, versionName }])
  await own.dispose()
})

test("the open flow draws its question", async () => {
  const errors: Array<AmplifyError> = []
  const open = createExpoAmplify({
    ...options,
    flow: "open",
    namespace: "open",
    alwaysShow: true,
    onError: (error) => errors.push(error),
  })
  renderRouter({
    index: () => (
      <AmplifyProvider amplify={open}>
        <FeedbackPrompt />
      </AmplifyProvider>
    ),
  })
  expect(await screen.findByText("Leave a review")).toBeTruthy()
  expect(errors.filter(({ code }) => code !== "platform")).toEqual([])
  await act(open.dispose)
})

test("the kit sees the sheet requested at a pause", async () => {
  const app = testApp(testConfig(options))
  await app.useForDays(8)
  await app.track("note_saved", 3)
  renderRouter({ index: () => <FeedbackPrompt /> }, { wrapper: amplifyWrapper(app) })
  await app.idle()
  expect(app.calls).toEqual([])
  await app.pass(10_000)
  expect(app.calls).toEqual([{ collector: "native", outlet: "positive" }])
})

test("the example counts a goal", async () => {
  renderRouter({ index: () => <App /> })
  for (let glass = 0; glass < 8; glass++) fireEvent.press(screen.getByText("Drink a glass"))
  expect((await act(exampleAmplify.history))?.events.goal_reached?.count).toBe(1)
})
