import { Amplify, type AmplifyConfig, Reporters, type ShowingResult } from "@amplify/core"
import { testApp, testCollector, testLayer } from "@amplify/testing"
import { Context, Effect, Layer } from "effect"
import { expect, it, vi } from "vitest"

const box = () => testCollector("box", true, { kind: "comment" })
const setUp = (config: AmplifyConfig = {}) =>
  testApp({
    rules: [],
    positive: [testCollector("store", true)],
    critical: [box()],
    reporters: [() => {}],
    ...config,
  })

const stars = (rating: number) => ({ answer: rating >= 4 ? "positive" : "critical", rating }) as const

it("reports a showing at once, and its stars under the same ID before anything else is pressed", async () => {
  const reporter = vi.fn()
  const app = setUp({ reporters: [reporter] })
  await app.prompt()
  const { app: facts, os, locale } = app.device.facts()
  const shown = {
    id: expect.any(String),
    revision: 1,
    flow: "opinion",
    namespace: "default",
    shownAt: "2026-01-01T12:00:00.000Z",
    outcome: "pending",
    appVersion: facts.versionName,
    os,
    locale,
  }
  expect(reporter.mock.calls).toEqual([[shown]])

  void app.amplify.answer("positive", { rating: 5 })
  const [[{ id }]] = reporter.mock.calls
  expect(reporter.mock.lastCall).toEqual([
    { ...shown, id, revision: 2, opinion: "positive", rating: 5, scale: 5 },
  ])
})

it.each([
  [[stars(5), "agree"], { opinion: "positive", rating: 5, outcome: "review" }],
  [[stars(5), "agree", "dismiss"], { outcome: "review" }],
  [[stars(1), "decline"], { opinion: "critical", rating: 1, outcome: "declined" }],
  [[stars(2), "agree"], { rating: 2, outcome: "pending" }],
  [[stars(2), "agree", "dismiss"], { rating: 2, outcome: "dismissed" }],
  [[stars(2), "agree", { answer: "send", comment: "Slow" }], { rating: 2, outcome: "feedback" }],
  [["positive", "later"], { opinion: "positive", outcome: "later" }],
  [["never"], { outcome: "never" }],
  [["dismiss"], { outcome: "dismissed" }],
  [["abandon"], { outcome: "pending" }],
] as const)("after %j the last report has %j", async (answers, expected) => {
  const app = setUp()
  await app.prompt()
  await app.answer(...answers)
  expect(app.results.at(-1)).toMatchObject(expected)
  expect(app.results.map(({ revision }) => revision)).toEqual(app.results.map((_, index) => index + 1))
  expect(JSON.stringify(app.results)).not.toContain("Slow")
})

it.each([true, false])("keeps the stars of a user with nowhere to go, with thanks: %s", async (thanks) => {
  const app = setUp({ positive: [] })
  await app.prompt({ thanks })
  await app.answer(stars(5))
  expect(app.results.at(-1)).toMatchObject({ opinion: "positive", rating: 5, outcome: "answered" })
})

it("reports the review before its link opens, and then that it failed", async () => {
  let before: string | undefined
  const store = { name: "store", collect: () => ((before = app.results.at(-1)?.outcome), false) }
  const app = setUp({ flow: "open", positive: [store] })
  await app.prompt()
  await app.answer("positive")
  expect([before, app.results.at(-1)]).toMatchObject(["review", { flow: "open", outcome: "failed" }])
})

it.each([
  [true, "requested"],
  [false, "failed"],
])("reports a request for the native sheet that gives %s", async (works, outcome) => {
  const app = setUp({ flow: "silent", positive: [testCollector("sheet", works, { kind: "native" })] })
  await app.prompt()
  expect(app.results).toMatchObject([{ flow: "silent", outcome }])
})

it("names the showing in its comment, and none in a comment from the app's own button", async () => {
  const collector = box()
  const app = setUp({ critical: [collector] })
  await app.prompt()
  await app.answer("critical", "agree", { answer: "send", comment: "Slow" }, "dismiss")
  const reports = app.results.length
  await app.amplify.open("critical", { comment: "Still slow" })
  expect(collector.calls.map(({ showingId }) => showingId)).toEqual([app.results[0].id, undefined])
  expect(app.results).toHaveLength(reports)
})

it("gives listeners the event and nothing more", async () => {
  const listener = vi.fn()
  const app = setUp()
  await app.prompt({ onEvent: listener })
  await app.answer(stars(5))
  expect(listener.mock.calls).toEqual([["PROMPT_SHOWN"], ["USER_INDICATED_POSITIVE_OPINION"]])
})

it("lets no reporter disturb the prompt or another reporter", async () => {
  const last = vi.fn()
  const app = setUp({
    reporters: [
      () => Promise.reject(Error("blocked")),
      () => new Promise(() => {}),
      (result) => Object.assign(result, { id: "changed" }),
      last,
    ],
  })
  await app.prompt()
  expect([app.state.step, last.mock.lastCall?.[0].id]).toEqual(["opinion", app.results[0].id])
  expect(app.errors).toMatchObject([{ code: "reporter", message: "A reporter failed: blocked" }])
})

it("refuses a reporter that is none", () => {
  expect(() => setUp({ reporters: ["https://example.com" as never] })).toThrow(
    /reporters must be a list of functions/,
  )
})

class Analytics extends Context.Service<Analytics, Array<ShowingResult>>()("Analytics") {}

it("takes reporters from a layer, with the services that they need", async () => {
  const seen: Array<ShowingResult> = []
  const reporters = Reporters.layer([(result) => Effect.map(Analytics, (all) => all.push(result))]).pipe(
    Layer.provide(Layer.succeed(Analytics, seen)),
  )
  const prompt = Amplify.use((amplify) => amplify.promptIfReady())
  await Effect.runPromise(Effect.provide(prompt, testLayer({ rules: [] }, { reporters })))
  expect(seen).toMatchObject([{ outcome: "pending" }])
})
