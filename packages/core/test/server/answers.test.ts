import { type Answer, type Flow, type History, Presets } from "@amplify/core"
import { createAmplifyServer } from "@amplify/core/server"
import { testApp, testCollector, testDevice, testStorage } from "@amplify/testing"
import { expect, it, vi } from "vitest"

const setUp = (flow?: Flow) => {
  const onError = vi.fn()
  return {
    onError,
    server: createAmplifyServer({
      app: testDevice().facts().app,
      storage: testStorage(),
      rules: [],
      flow,
      onError,
    }),
  }
}

const counts = (history?: History) =>
  Object.fromEntries(
    Object.entries(history!.events).flatMap(([event, record]) =>
      event.startsWith("APP_") ? [] : [[event, record?.count]],
    ),
  )

it.each<["opinion" | "open", Array<Answer>]>([
  ["opinion", ["positive"]],
  ["opinion", ["positive", "agree"]],
  ["opinion", ["critical", "decline"]],
  ["opinion", ["later"]],
  ["opinion", ["never"]],
  ["open", ["critical"]],
  ["open", ["decline"]],
])("records what a prompt would in the %s flow for %j", async (flow, answers) => {
  const collectors = [testCollector("any", true)]
  const app = testApp({ rules: [], flow, positive: collectors, critical: collectors })
  await app.prompt()
  await app.answer(...answers)

  const { server } = setUp()
  await server.promptIfReady("ann")
  expect(await server.answer("ann", answers, { step: flow })).toBe(true)
  expect(counts(await server.history("ann"))).toEqual(counts(await app.amplify.history()))
})

it("goes on from the step of an earlier request, and takes no answer for a visit", async () => {
  const { server } = setUp()
  await server.answer("ann", "critical")
  await server.answer("ann", "agree", { step: "critical" })
  await server.answer("bob", ["critical", "agree"])
  const [ann, bob] = [await server.history("ann"), await server.history("bob")]
  expect([counts(ann), ann?.days, ann?.events.APP_SESSION_STARTED]).toEqual([counts(bob), [], undefined])
})

it("records nothing of answers that no prompt offers, and says why", async () => {
  const { server, onError } = setUp()
  expect(await server.answer("ann", ["positive", "yes" as never])).toBe(false)
  expect(onError.mock.calls).toMatchObject([[{ message: '"yes" is no answer at the step "positive"' }]])
  expect(counts(await server.history("ann"))).toEqual({})
})

it.each<[Array<Answer>]>([[["rate"]], [["rate", "skip"]], [["decline"]], [["later"]], [["never"]]])(
  "records what a survey would for %j",
  async (answers) => {
    const app = testApp({
      rules: [],
      flow: "survey",
      critical: [testCollector("box", true, { kind: "comment" })],
    })
    await app.prompt()
    for (const answer of answers) await app.amplify.answer(answer, { rating: 3 })

    const { server } = setUp("survey")
    await server.promptIfReady("ann")
    expect(await server.answer("ann", answers)).toBe(true)
    expect(counts(await server.history("ann"))).toEqual(counts(await app.amplify.history()))
  },
)

it("decides by the survey preset in the survey flow", async () => {
  const server = createAmplifyServer({
    app: testDevice().facts().app,
    storage: testStorage(),
    flow: "survey",
  })
  const { rules } = await server.explain("ann")
  expect(rules.map(({ rule }) => rule)).toEqual(Presets.survey)
})

it.each(["open", "silent"] as const)(
  "starts at the opinion when given its devices' %s flow",
  async (flow) => {
    expect(await setUp(flow).server.answer("ann", ["positive", "agree"])).toBe(true)
  },
)

it("has no review to offer in the survey flow, as a device has none", async () => {
  const rules = [{ rule: "collectorAvailable", outlet: "positive" }] as const
  const options = { app: testDevice().facts().app, storage: testStorage(), rules }
  expect(await createAmplifyServer(options).shouldPrompt("ann")).toBe(true)
  expect(await createAmplifyServer({ ...options, flow: "survey" }).shouldPrompt("ann")).toBe(false)
})

it("refuses a flow that does not exist", () => {
  expect(() => setUp("poll" as never)).toThrow(/flow must .*survey/)
})
