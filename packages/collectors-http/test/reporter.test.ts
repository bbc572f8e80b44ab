import { httpReporter } from "@amplify/collectors-http"
import { serve } from "@amplify/harness"
import { testApp } from "@amplify/testing"
import { expect, it, onTestFinished } from "vitest"
import { appOnNetwork } from "./network.js"

it("posts each revision to a real server under a key of its own", async () => {
  const received = new Map<string | null, unknown>()
  const { url, close } = await serve(async (request) => {
    received.set(request.headers.get("idempotency-key"), await request.json())
    return new Response(null, { status: 204 })
  })
  onTestFinished(close)
  const app = testApp({ rules: [], reporters: [httpReporter({ url })] })
  await app.prompt()
  await app.answer({ answer: "positive", rating: 5 })
  await expect.poll(() => received.size).toBe(2)
  expect(received).toEqual(new Map(app.results.map((result) => [`${result.id}:${result.revision}`, result])))
})

it("sends only the latest revision after being offline and a restart, and reports no fault", async () => {
  const { app, network, posts, waiting } = appOnNetwork()
  network.condition = "offline"
  await app.prompt()
  await app.answer({ answer: "critical", rating: 1 }, "decline")
  network.condition = "working"
  await app.restart()
  await expect.poll(() => waiting("results")).toEqual([])
  expect([posts.results, app.errors]).toMatchObject([[{ revision: 3, rating: 1, outcome: "declined" }], []])
})

it("keeps the latest 50 results, and takes no room from a comment", async () => {
  const { app, network, waiting } = appOnNetwork()
  network.condition = 503
  for (let showing = 0; showing < 51; showing++) {
    await app.prompt()
    await app.answer("dismiss")
  }
  await app.amplify.open("critical", { comment: "Slow" })
  expect([waiting("results").length, waiting("outbox").length]).toEqual([50, 1])
})

it("posts while storage hangs", async () => {
  const { app, posts } = appOnNetwork()
  await app.prompt()
  app.storage.become("hanging")
  void app.amplify.answer("positive", { rating: 5 })
  await expect.poll(() => posts.results.at(-1)?.rating).toBe(5)
})

it.each([
  [404, 1, "refused a result with 404, so it is kept"],
  [422, 0, "refused a result with 422"],
])("at %i keeps %i, and tells onError", async (status, kept, message) => {
  const { app, network, waiting } = appOnNetwork()
  network.condition = status
  await app.prompt()
  await app.pass(60_000)
  expect([waiting("results").length, app.errors]).toMatchObject([
    kept,
    [{ code: "reporter", message: expect.stringContaining(message) }],
  ])
})

it("sends nothing of the user who has left after reset()", async () => {
  const { app, network, posts, waiting } = appOnNetwork()
  network.condition = "offline"
  await app.prompt()
  await app.amplify.reset()
  network.condition = "working"
  await app.pass(900_000)
  expect([posts.results, waiting("results")]).toEqual([[], []])
})
