// Two copies of the inbox's forwarding on one PostgreSQL, behind PgBouncer and on the real clock.
import { Effect, Layer, Logger, ManagedRuntime } from "effect"
import { SqlClient } from "effect/sql"
import { expect, it, onTestFinished } from "vitest"
import { Forwarding } from "../../packages/inbox/src/forwarding/forwarding.js"
import { forwardingLayer, type ForwardingOptions } from "../../packages/inbox/src/forwarding/layer.js"
import { Comments } from "../../packages/inbox/src/store/comments.js"
import { storeLayer } from "../../packages/inbox/src/store/layer.js"
import { commentOf, SECRET } from "../../packages/inbox/test/forwarding/running.js"
import { endpoint, slackStandIn, status } from "../../packages/inbox/test/forwarding/stand-ins.js"
import { createDatabase } from "./databases.js"
import { pgBouncerFor } from "./pgbouncer.js"

const PATIENTLY = { timeout: 60_000 }

const twoCopies = async (options: ForwardingOptions) => {
  const url = await pgBouncerFor(await createDatabase())

  const start = async () => {
    const layer = Layer.provideMerge(forwardingLayer(options), storeLayer(url))
    const runtime = ManagedRuntime.make(Layer.provide(layer, Logger.layer([])))
    onTestFinished(() => runtime.dispose())
    const run = runtime.runPromise
    const [forwarding, comments, sql] = await run(Effect.all([Forwarding, Comments, SqlClient.SqlClient]))
    return {
      add: (id: string) =>
        run(
          Effect.andThen(comments.add(commentOf(id, Date.now()), forwarding.destinations), forwarding.wake),
        ),
      failing: () => run(forwarding.failing),
      query: (text: string) => run(sql.unsafe(text)),
    }
  }
  return { start, copies: await Promise.all([start(), start()]) }
}

it("sends each comment once", async () => {
  const hook = await endpoint<{ data: { id: string } }>(() => status(204))
  const { copies } = await twoCopies({ webhook: { url: hook.url, secret: SECRET } })
  const ids = Array.from({ length: 100 }, (_, index) => `comment-${index}`)
  await Promise.all(ids.map((id, index) => copies[index % 2].add(id)))
  await expect.poll(() => copies[0].query("SELECT 1 FROM amplify_deliveries"), PATIENTLY).toEqual([])
  expect(hook.requests.map(({ body }) => body.data.id).sort()).toEqual(ids.sort())
})

it("keeps to Slack's pace together", async () => {
  const slack = await slackStandIn(Date.now)
  const { copies } = await twoCopies({ slack: slack.url })
  await Promise.all(["a", "b", "c", "d"].map((id, index) => copies[index % 2].add(id)))
  await expect.poll(() => slack.accepted, PATIENTLY).toHaveLength(4)
  expect(slack.requests).toHaveLength(4)
})

it("shows a failure on both copies, and clears away a destination that none of them has", async () => {
  const slack = await endpoint(() => status(429, { "retry-after": "0.1" }))
  const { copies, start } = await twoCopies({ slack: slack.url })
  await copies[0].add("a")
  for (const copy of copies)
    await expect
      .poll(copy.failing, PATIENTLY)
      .toEqual([{ name: "Slack", since: expect.stringMatching(/^2.*Z$/), lastError: "HTTP 429", waiting: 1 }])

  await copies[0].query("UPDATE amplify_deliveries SET destination = 'discord', created_at = 0")
  await copies[0].query("INSERT INTO amplify_destinations (name) VALUES ('discord')")
  const third = await start()
  await expect.poll(() => third.query("SELECT name FROM amplify_destinations")).toEqual([{ name: "slack" }])
  expect(await third.query("SELECT 1 FROM amplify_deliveries")).toEqual([])
})
