import { expect, it, jest } from "@jest/globals"
import type { ErrorUtils } from "react-native"
import { DAY, install, pass, SECOND, settle } from "../../src/app.js"

const crash = (error: unknown) => {
  // React Native logs a fatal error.
  jest.spyOn(console, "error").mockImplementation(() => {})
  ;(globalThis as unknown as { ErrorUtils: ErrorUtils }).ErrorUtils.getGlobalHandler()(error, true)
}

const evaluateFiveTimes = async (launch: ReturnType<typeof install>) => {
  const app = await launch()
  for (let reload = 0; reload < 4; reload++) await app.hotReload()
  return app
}

it.each([Error("boom"), "boom"])("five evaluations and a fatal %p are one crash", async (error) => {
  const launch = install(async () => ({}))
  const { native } = await evaluateFiveTimes(launch)
  crash(error)
  await settle()
  expect(native.fatalErrors).toEqual([expect.stringContaining("boom")])
  expect(await (await launch()).count("APP_CRASHED")).toBe(1)
})

it("five evaluations hold a fatal error back for one second, when storage hangs", async () => {
  const { native } = await evaluateFiveTimes(
    install(async () => {
      const { testStorage } = await import("@amplify/testing")
      return { storage: testStorage("hanging"), onError: () => {} }
    }),
  )
  crash(Error("boom"))
  await pass(SECOND - 1)
  expect(native.fatalErrors).toHaveLength(0)
  await pass(1)
  expect(native.fatalErrors).toHaveLength(1)
  await pass(60 * SECOND)
  expect(native.fatalErrors).toHaveLength(1)
})

it("five evaluations are one showing on the default rules", async () => {
  const launch = install(async () => ({ positive: [{ name: "site", collect: () => true }] }))
  for (let visit = 0; visit < 2; visit++) {
    const app = await launch({}, () => null)
    await app.moveTo("background")
    await pass(4 * DAY)
  }
  expect(await (await evaluateFiveTimes(launch)).count("PROMPT_SHOWN")).toBe(1)
})
