import { nativeReview } from "@amplify/collectors-stores"
import type { AmplifyConfig } from "@amplify/core"
import { testApp } from "@amplify/testing"
import { expect, it, vi } from "vitest"
import { mount } from "./mounted.js"

const silent = (hasSheet: boolean): AmplifyConfig => ({
  flow: "silent",
  positive: [nativeReview({ requestReview: async () => {}, isAvailableAsync: async () => hasSheet })],
})

it.each([
  ["no-sheet", "this device or build has no review sheet", silent(false), {}],
  ["no-collector", "no collector is available", { flow: "open" }, {}],
  ["waiting-for-pause", "the review sheet waits for a pause", silent(true), { visible: false }],
  ["held", "it is held", {}, { hold: true }],
  ["unseen", "its place cannot be seen", {}, { visible: false }],
  ["background", "the app is in the background", {}, {}],
] as const)("the log and explain() name the obstacle %s", async (obstacle, line, config, options) => {
  const log = vi.fn()
  const app = testApp({ ...config, alwaysShow: true, log })
  if (obstacle === "background") app.lifecycle.launchNextInBackground()
  await mount(app, options)
  expect(log).toHaveBeenCalledWith(`Amplify: no prompt: ${line}`)
  expect(await app.explain()).toMatchObject({ allowed: true, obstacle })
  expect(app.events).toEqual([])
})

it("follows a prompt from before its mounting to after its answer, and tells subscribers", async () => {
  const app = testApp({ alwaysShow: true })
  const obstacle = async () => (await app.explain()).obstacle
  await app.launch()
  const onChange = vi.fn()
  app.amplify.subscribe(onChange)
  expect(await obstacle()).toBe("not-mounted")

  const { presenter, unmount } = await mount(app, { hold: true, visible: false })
  onChange.mockClear()
  presenter.update({ hold: false })
  expect(onChange).toHaveBeenCalledTimes(1)
  expect(await obstacle()).toBe("unseen")

  presenter.update({ visible: true })
  await app.idle()
  expect([app.state.step, await obstacle()]).toEqual(["opinion", undefined])
  await app.answer("dismiss")
  expect(await obstacle()).toBe("already-asked")
  unmount()
  expect(await obstacle()).toBe("not-mounted")
})

it("goes by the prompt that is nearest to showing", async () => {
  const app = testApp({ rules: [] })
  await mount(app, { hold: true })
  await mount(app, { visible: false })
  expect((await app.explain()).obstacle).toBe("unseen")
})

it("names no obstacle while the rules block", async () => {
  const app = testApp()
  await mount(app, { hold: true })
  expect(await app.explain()).not.toHaveProperty("obstacle")
})

it("misses no mounted prompt in an app that drives the flow itself", async () => {
  const app = testApp({ alwaysShow: true })
  expect(await app.explain()).not.toHaveProperty("obstacle")
  app.amplify.subscribe(() => {})
  await app.prompt()
  await app.answer("dismiss")
  expect(await app.explain()).not.toHaveProperty("obstacle")
})
