import { describe, expect, it, jest } from "@jest/globals"
import { screen } from "@testing-library/react-native"
import { DAY, install, pass, SECOND, settle } from "../../src/app.js"
import { OS } from "../../src/phone.js"

const question = () => screen.queryByText("Enjoying the app?")
const alwaysDue = async () => ({ rules: [] })

const installSilent = () => {
  const requestReview = jest.fn(async () => {})
  const launch = install(async () => {
    const { nativeReview } = await import("@amplify/collectors-stores")
    const review = nativeReview({ isAvailableAsync: async () => true, requestReview })
    return { rules: [], flow: "silent", positive: [review], onError: () => {} }
  })
  return { launch, requestReview }
}

it(`runs on the JavaScript for ${OS}`, async () => {
  await install(alwaysDue)()
  const { AppState, Linking, Platform } = jest.requireActual<typeof import("react-native")>("react-native")
  expect([Platform.OS, AppState.currentState]).toEqual([OS, "active"])
  await expect(Linking.openURL("market://details")).rejects.toThrow("Unable to open")
  expect(() => Linking.openURL("")).toThrow("Invalid URL")
})

describe("three starts in the background", () => {
  it("give no showing and no session, and the prompt comes with the user", async () => {
    const launch = install(alwaysDue)
    for (let start = 0; start < 3; start++) {
      const app = await launch({ state: "background" })
      await pass(DAY)
      expect(question()).toBeNull()
      expect([await app.count("PROMPT_SHOWN"), await app.count("APP_SESSION_STARTED")]).toEqual([0, 0])
    }
    const app = await launch({ state: "background" })
    await app.moveTo("active")
    expect(question()).toBeOnTheScreen()
    expect([await app.count("PROMPT_SHOWN"), await app.count("APP_SESSION_STARTED")]).toEqual([1, 1])
  })

  it("give no native request, even when the app asks for one", async () => {
    const { launch, requestReview } = installSilent()
    for (let start = 0; start < 3; start++) {
      const app = await launch({ state: "background" })
      const asked = app.amplify.promptIfReady()
      await pass(DAY)
      expect(await asked).toBe(false)
    }
    expect(requestReview).not.toHaveBeenCalled()
  })
})

it.each([
  ["active", undefined, 1],
  ["background", "active", 1],
  ["inactive", "active", 1],
  ["unknown", "active", 1],
  ["unknown", undefined, 1],
  [null, undefined, 1],
  ["inactive", undefined, 0],
  ["inactive", "background", 0],
  ["unknown", "background", 0],
])("a launch that reports %s, corrected to %s, gives %i showings", async (state, correctedTo, showings) => {
  const app = await install(alwaysDue)({ state, correctedTo })
  await pass(SECOND)
  await settle()
  expect(await app.count("PROMPT_SHOWN")).toBe(showings)
})

describe("the silent flow in the root layout", () => {
  it("requests at a pause, and not at launch, on leaving or on return", async () => {
    const { launch, requestReview } = installSilent()
    const app = await launch()
    await pass(9 * SECOND)
    await app.moveTo("background")
    await pass(DAY)
    await app.moveTo("active")
    await pass(9 * SECOND)
    app.amplify.track("saved")
    await pass(2 * SECOND)
    expect(requestReview).not.toHaveBeenCalled()
    await pass(2 * SECOND)
    expect(requestReview).toHaveBeenCalledTimes(1)
  })

  it("takes typing for no pause, nor the moment when the keyboard goes", async () => {
    const { launch, requestReview } = installSilent()
    const app = await launch()
    app.native.moveKeyboard("Show")
    await pass(60 * SECOND)
    app.native.moveKeyboard("Hide")
    await pass(2 * SECOND)
    expect(requestReview).not.toHaveBeenCalled()
    await pass(2 * SECOND)
    expect(requestReview).toHaveBeenCalledTimes(1)
  })

  it("knows of a keyboard that was up before the instance was made", async () => {
    const { launch, requestReview } = installSilent()
    const app = await launch()
    app.native.moveKeyboard("Show")
    await app.hotReload()
    await pass(60 * SECOND)
    expect(requestReview).not.toHaveBeenCalled()
  })

  it("waits while the app is inactive, in the same session", async () => {
    const { launch, requestReview } = installSilent()
    const app = await launch()
    await app.moveTo("inactive")
    await pass(60 * SECOND)
    await app.moveTo("active")
    expect(requestReview).not.toHaveBeenCalled()
    await pass(11 * SECOND)
    expect(requestReview).toHaveBeenCalledTimes(1)
    expect(await app.count("APP_SESSION_STARTED")).toBe(1)
  })

  it("repeats a rejected request in a later session only", async () => {
    const { launch, requestReview } = installSilent()
    requestReview.mockRejectedValueOnce(Error("There is no window"))
    const app = await launch()
    await pass(11 * SECOND)
    app.amplify.track("saved")
    await app.moveTo("background")
    await app.moveTo("active")
    await pass(60 * SECOND)
    await launch()
    await pass(60 * SECOND)
    expect(requestReview).toHaveBeenCalledTimes(1)

    jest.setSystemTime(Date.now() + DAY)
    await launch()
    await pass(11 * SECOND)
    expect(requestReview).toHaveBeenCalledTimes(2)
  })
})
