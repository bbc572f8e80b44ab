import { expect, it } from "@jest/globals"
import { screen } from "@testing-library/react-native"
import { install, press } from "../../src/app.js"

it("says that TestFlight has no sheet, although alwaysShow is on", async () => {
  const app = await install(async () => {
    const { nativeReview } = await import("@amplify/collectors-stores")
    const review = nativeReview({ isAvailableAsync: async () => false, requestReview: async () => {} })
    return { alwaysShow: true, flow: "silent", positive: [review] }
  })()
  const { AmplifyInspector } = await import("@amplify/expo/inspector")
  await app.show(() => <AmplifyInspector />)
  expect(screen.getByText("Would ask: alwaysShow is on")).toBeOnTheScreen()
  expect(screen.getByText(/there is no review sheet here/)).toBeOnTheScreen()
})

it("follows a prompt that is mounted and held", async () => {
  const app = await install(async () => ({ rules: [] }))({}, () => null)
  const { AmplifyInspector } = await import("@amplify/prompt-react-native/inspector")
  await app.show(() => [<AmplifyInspector key="inspector" />])
  expect(screen.getByText(/no prompt is mounted/)).toBeOnTheScreen()
  await app.show(({ FeedbackPrompt }) => [
    <AmplifyInspector key="inspector" />,
    <FeedbackPrompt key="prompt" hold />,
  ])
  expect(screen.getByText(/the prompt is held/)).toBeOnTheScreen()
})

it("shows the verdicts and the history, forces and resets", async () => {
  const app = await install(async () => {
    const { Rules } = await import("@amplify/core")
    return { rules: [Rules.minCount("save", 2)] }
  })()
  const { AmplifyInspector } = await import("@amplify/prompt-react-native/inspector")
  app.amplify.track("save")
  await app.show(() => <AmplifyInspector />)
  expect(screen.getByLabelText("blocks: save: 1, needs at least 2")).toBeOnTheScreen()
  await press("Show history")
  expect(screen.getByText("save")).toBeOnTheScreen()
  await press("Force the prompt")
  expect(screen.getByText("Asking now: the opinion step")).toBeOnTheScreen()
  await press("Reset history")
  expect(screen.getByLabelText("blocks: save: 0, needs at least 2")).toBeOnTheScreen()
})
