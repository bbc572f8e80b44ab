import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import {
  Comments,
  createInbox,
  forwardingLayer,
  InboxApp,
  inboxLayer,
  storeLayer,
  StoreError,
} from "@amplify/inbox"
import { it as effectIt } from "@effect/vitest"
import { Context, Effect, Layer, Queue } from "effect"
import { HttpEffect } from "effect/http"
import { TestClock } from "effect/testing"
import { Hono } from "hono"
import { expect, it, onTestFinished } from "vitest"
import { clientOf, feedback, inboxWith, mounted } from "./client.js"

it.each(["/admin/inbox", "/feedback"])(
  "works under %s, whether or not the host takes that off",
  async (basePath) => {
    const inbox = inboxWith({ basePath })
    for (const host of [inbox, new Hono().mount(basePath, inbox).fetch]) {
      const { post, api } = clientOf(async (path, init) =>
        host(new Request(`http://app.example${path}`, init)),
      )
      for (const body of [feedback(), feedback()])
        expect((await post(`${basePath}/feedback`, body)).status).toBe(204)
      const { next } = await (await api(`${basePath}/api/comments?limit=1`)).json()
      expect(next).toMatch(`${basePath}/api/comments?`)
      expect((await (await api(next)).json()).comments).toHaveLength(1)
      expect(await (await api(basePath)).text()).toContain(`href="${basePath}/results`)
    }
  },
)

it("opens the database at the first request, and tries again after a failure", async () => {
  const folder = join(scratchFolder(onTestFinished), "data")
  const database = join(folder, "inbox.db")
  const { post } = mounted({ database })
  writeFileSync(folder, "A file is in the way")
  expect((await post("/feedback", feedback())).status).toBe(503)
  rmSync(folder)
  mkdirSync(folder)
  await createInbox({ database }).dispose()
  expect(existsSync(database)).toBe(false)
  expect((await post("/feedback", feedback())).status).toBe(204)
})

it("answers 503 once it is disposed of", async () => {
  const inbox = inboxWith()
  const status = async () => (await inbox.fetch(new Request("http://app.example/"))).status
  expect([await status(), await inbox.dispose().then(status)]).toEqual([401, 503])
})

it.each<object>([
  { basePath: "inbox" },
  { token: "" },
  { origins: ["example.com"] },
  { rateLimit: -1 },
  { retentionDays: 0 },
  { retention: 30 },
])("throws at creation for %j", (options) =>
  expect(() => createInbox(options)).toThrow(`\`${Object.keys(options)[0]}\` must be`),
)

/** The real services, with some of the methods of `Comments` replaced. */
const servicesWith = (methods: Partial<Comments["Service"]>) =>
  Layer.effect(
    Comments,
    Effect.map(Comments, (real) => ({ ...real, ...methods })),
  ).pipe(Layer.provideMerge(forwardingLayer({})), Layer.provideMerge(storeLayer(":memory:")))

effectIt.effect("runs on an app's own service, and acknowledges nothing that it fails to store", () =>
  Effect.gen(function* () {
    const services = servicesWith({ add: () => Effect.fail(new StoreError({ message: "No room" })) })
    const { respond } = Context.get(yield* Layer.build(Layer.provide(inboxLayer(), services)), InboxApp)
    const request = new Request("http://app.example/feedback", {
      method: "POST",
      body: JSON.stringify(feedback()),
    })
    expect((yield* Effect.promise(() => HttpEffect.toWebHandler(respond)(request))).status).toBe(503)
  }),
)

effectIt.effect("erases old comments at the start and every hour, also after a failure", () =>
  Effect.gen(function* () {
    const DAY = 86_400_000
    yield* TestClock.setTime(100 * DAY)
    const cutOffs = yield* Queue.unbounded<number>()
    const eraseBefore = (time: number) =>
      Effect.andThen(Queue.offer(cutOffs, time), Effect.fail(new StoreError({ message: "Busy" })))
    yield* Layer.build(Layer.provide(inboxLayer({ retentionDays: 30 }), servicesWith({ eraseBefore })))
    expect(yield* Queue.take(cutOffs)).toBe(70 * DAY)
    yield* TestClock.adjust("1 hour")
    expect(yield* Queue.take(cutOffs)).toBe(70 * DAY + 3_600_000)
  }),
)
