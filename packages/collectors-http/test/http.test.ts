import { type Feedback, http } from "@amplify/collectors-http"
import { serve } from "@amplify/harness"
import { testApp, testStorage } from "@amplify/testing"
import { expect, it, onTestFinished } from "vitest"

type Reply = number | "drop" | "store, then drop" | "hang" | readonly [status: number, retryAfter: string]

const COMMENT = '<b>"Slow"</b> & 😀\r\nX-Header: no\u0000'

/** An endpoint that stores by idempotency key, and gives the scripted replies before it starts to accept. */
const endpoint = async (...replies: Array<Reply>) => {
  const stored = new Map<string | null, Feedback>()
  const requests: Array<Headers> = []
  const handler = async (request: Request) => {
    const reply = replies.shift() ?? 201
    if (reply === 201 || reply === "store, then drop")
      stored.set(request.headers.get("idempotency-key"), await request.json())
    requests.push(request.headers)
    if (reply === "hang") return new Promise<never>(() => {})
    if (typeof reply === "string") return undefined
    const [status, retryAfter] = typeof reply === "number" ? [reply] : reply
    return new Response(null, {
      status,
      headers: { location: "/elsewhere", ...(retryAfter && { "retry-after": retryAfter }) },
    })
  }
  let server = await serve(handler)
  onTestFinished(() => server.close())
  const app = testApp(
    { rules: [], critical: [http({ url: server.url, headers: () => ({ authorization: "secret" }) })] },
    { storage: testStorage() },
  )
  const outbox = () => [...app.storage.contents].find(([key]) => key.includes("outbox"))?.[1]

  return {
    app,
    stored,
    requests,
    outbox,
    stop: () => server.close(),
    start: async () => (server = await serve(handler, server.port)),
    send: async (comment = COMMENT) => {
      await app.prompt()
      await app.answer({ answer: "critical", rating: 2 }, "agree", { answer: "send", comment })
    },
    /** Lets the back-off pass that follows the given number of requests, and gives its length. */
    backOff: async (after: number) => {
      // While a request is open, the only timer is its time-out.
      await expect
        .poll(() => requests.length === after && (app.clock.nextTimer() ?? NaN) - app.clock.now())
        .toSatisfy((wait) => wait > 0 && wait !== 30_000)
      const wait = app.clock.nextTimer()! - app.clock.now()
      await app.clock.advance(wait)
      return wait
    },
    delivered: () => expect.poll(outbox).toBeUndefined(),
  }
}

it("posts the comment as it was typed, with the facts and its key", async () => {
  const { app, send, stored, requests, outbox } = await endpoint()
  await send()
  const [[key, feedback]] = stored
  expect(feedback).toEqual({
    id: key,
    comment: COMMENT,
    rating: 2,
    outlet: "critical",
    namespace: "default",
    createdAt: "2026-01-01T12:00:00.000Z",
    facts: app.device.facts(),
  })
  expect([requests[0].get("content-type"), requests[0].get("authorization")]).toEqual([
    "application/json",
    "secret",
  ])
  expect([app.state.step, outbox()]).toEqual(["thanks", undefined])
})

it("backs off through dropped connections, 429 and 500, and is stored once", async () => {
  const { app, send, stored, requests, backOff, delivered } = await endpoint(
    "drop",
    429,
    500,
    "store, then drop",
  )
  await send()
  expect(app.state.step).toBe("thanks")
  for (const failures of [1, 2, 3, 4]) {
    const wait = await backOff(failures)
    expect(wait).toBeGreaterThanOrEqual(500 * 2 ** failures)
    expect(wait).toBeLessThanOrEqual(1000 * 2 ** failures)
  }
  await delivered()
  expect([stored.size, requests.length, app.errors]).toEqual([1, 5, []])
})

it("sends comments written offline after both the app and the server restart", async () => {
  const { app, send, stored, stop, start, outbox, delivered } = await endpoint()
  await stop()
  await send("first")
  await app.answer("dismiss")
  await send("second")
  await app.close()
  expect([outbox()?.includes("secret"), app.clock.nextTimer()]).toEqual([false, undefined])
  await start()
  await app.launch()
  await delivered()
  expect([...stored.values()].map(({ comment }) => comment).sort()).toEqual(["first", "second"])
})

it.each(["3600", "Thu, 01 Jan 2026 13:00:00 GMT"])(
  "honours Retry-After: %s, across a restart",
  async (retryAfter) => {
    const { app, send, backOff, delivered, stored } = await endpoint([503, retryAfter])
    await send()
    await app.restart()
    expect(await backOff(1)).toBe(3_600_000)
    await delivered()
    expect(stored.size).toBe(1)
  },
)

it("thanks the user while the server hangs, and tries again", async () => {
  const { app, requests, backOff, delivered, stored } = await endpoint("hang")
  await app.prompt()
  await app.answer("critical", "agree")
  void app.amplify.answer("send", { comment: COMMENT })
  await expect.poll(() => requests.length).toBe(1)
  await app.pass(3000)
  expect(app.state.step).toBe("thanks")
  await app.pass(27_000)
  await backOff(1)
  await delivered()
  expect(stored.size).toBe(1)
})

it.each([400, 401, 302])("reports %i without trying again, and gives the comment back", async (status) => {
  const { app, send, requests, outbox } = await endpoint(status)
  await send()
  expect(app.errors[0]).toMatchObject({
    message: expect.stringContaining(`refused a comment with ${status}`),
    cause: { feedback: { comment: COMMENT } },
  })
  expect([app.state.step, app.state.comment, requests.length, outbox(), app.clock.nextTimer()]).toEqual([
    "fallback",
    COMMENT,
    1,
    undefined,
    undefined,
  ])
})

it.each([
  [201, "thanks"],
  [500, "fallback"],
])("with storage down and a reply of %i, ends at %s", async (status, step) => {
  const { app, send } = await endpoint(status)
  app.storage.become(({ key }) => (key.includes("outbox") ? "failing" : "working"))
  await send()
  expect(app.state.step).toBe(step)
})

it("leaves a damaged line in the outbox, and sends the others", async () => {
  const { app, send, outbox, stored } = await endpoint(500)
  await send()
  for (const [key, text] of app.storage.contents)
    if (key.includes("outbox")) app.storage.contents.set(key, `{"feedb\n${text}`)
  await app.restart()
  await expect.poll(outbox).toBe('{"feedb')
  expect([stored.size, app.errors[0]?.message]).toEqual([
    1,
    expect.stringContaining("a stored comment is damaged"),
  ])
})

it("gives back a comment that is too long", async () => {
  const { app, send, requests } = await endpoint()
  await send("x".repeat(20_001))
  expect([app.state.step, requests, app.errors[0]?.message]).toEqual([
    "fallback",
    [],
    expect.stringContaining("20000 characters"),
  ])
})
