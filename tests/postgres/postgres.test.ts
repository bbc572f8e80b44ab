import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { createAmplify, Rules } from "@amplify/core"
import { createAmplifyServer } from "@amplify/core/server"
import { bundle, scratchFolder, serve, startProgram } from "@amplify/harness"
import { node } from "@amplify/platform-adapters/node"
import { memory } from "@amplify/storage-adapters/memory"
import { postgres } from "@amplify/storage-adapters/postgres"
import { remote } from "@amplify/storage-adapters/remote"
import { storageContract } from "@amplify/testing/contract"
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"

const url = process.env.DATABASE_URL!
const app = { name: "Notes", id: "com.example.notes", versionName: "1" }
const client = PgClient.layer({ url: Redacted.make(url) })
const query = (text: string) =>
  Effect.runPromise(
    Effect.provide(
      PgClient.PgClient.use((sql) => sql.unsafe(text)),
      client,
    ),
  )

const serverOn = (options: object, rest = {}) => {
  const server = createAmplifyServer({ app, storage: postgres({ url, ...options }), ...rest })
  onTestFinished(server.dispose)
  return server
}

describe.each([
  ["by URL", () => postgres({ url })],
  ["on the app's client, in a schema", () => postgres({ client, table: "public.shared" })],
])("the storage contract, %s", (_, make) => {
  for (const { name, run } of storageContract(make)) it(name, run)
})

it("creates its table once when several servers start together, and shows a show-once prompt once", async () => {
  const servers = [1, 2, 3, 4].map(() =>
    serverOn({ table: "together" }, { rules: [Rules.maxCount("PROMPT_SHOWN", 1)] }),
  )
  expect(
    await Promise.all(
      servers.flatMap((server) => Array.from({ length: 25 }, () => server.track("ann", "order"))),
    ),
  ).not.toContain(false)
  expect((await servers[0].history("ann"))?.events.order?.count).toBe(100)
  expect(
    (await Promise.all(servers.map((server) => server.promptIfReady("ann")))).filter(Boolean),
  ).toHaveLength(1)
})

it("treats every user ID as text, and deletes all on one user alone", async () => {
  const users = ["ann", "an", "ann/", "anna", "%", "_nn", "'; DROP TABLE erasure; --", "納\u0000😀"]
  const [main, beta] = [serverOn({ table: "erasure" }), serverOn({ table: "erasure" }, { namespace: "beta" })]
  for (const user of users)
    for (const server of [main, beta]) expect(await server.track(user, user)).toBe(true)

  for (const [index, user] of users.entries()) {
    expect((await beta.history(user))?.events[user]?.count).toBe(1)
    expect(await main.deleteUser(user)).toBe(true)
    // Each user has two histories and an index.
    expect(await query("SELECT key FROM erasure")).toHaveLength(3 * (users.length - index - 1))
  }
})

it("names the cause when the table is missing, and recovers when it is there", async () => {
  const onError = vi.fn()
  const strict = serverOn({ table: "late", createTable: false }, { rules: [], onError })
  expect(await strict.shouldPrompt("ann")).toBe(false)
  expect(onError.mock.calls[0][0].message).toContain('relation "late" does not exist')
  await serverOn({ table: "late" }).track("bob", "order")
  expect(await strict.shouldPrompt("ann")).toBe(true)
})

it("does not ask while the database is away, and works again after its connections are cut", async () => {
  const closed = await serve(() => undefined)
  await closed.close()
  const onError = vi.fn()
  expect(
    await serverOn(
      { url: `postgres://postgres:secret@127.0.0.1:${closed.port}/x` },
      { rules: [], onError },
    ).shouldPrompt("ann"),
  ).toBe(false)
  expect(onError.mock.calls[0][0].message).toMatch(/^Storage "postgres" failed: .*ECONNREFUSED/)
  expect(onError.mock.calls[0][0].message).not.toContain("secret")

  const server = serverOn({}, { rules: [] })
  expect(await server.shouldPrompt("ann")).toBe(true)
  await query(
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND backend_type = 'client backend' AND datname = current_database()",
  )
  await expect.poll(() => server.shouldPrompt("ann")).toBe(true)
})

it("two servers and 20 clients with 100 events each end at exactly 2,000, though one server is killed", async () => {
  const script = join(scratchFolder(onTestFinished), "server.mjs")
  writeFileSync(script, bundle(join(import.meta.dirname, "app-server.ts"), { platform: "node" }))
  const start = async (port = "0") => {
    const program = startProgram(process.execPath, [script, port])
    onTestFinished(() => void program.process.kill())
    return { ...program, url: await program.line(/^http/) }
  }
  const servers = [await start(), await start()]

  let tracked = 0
  let faults = 0
  let restart: Promise<unknown> | undefined
  const clients = Array.from({ length: 20 }, (_, index) =>
    createAmplify({
      platform: node({ app }),
      storage: remote({
        url: servers[index % 2].url,
        user: "ann",
        device: memory(),
        headers: () => ({ authorization: "ann" }),
      }),
      onError: () => faults++,
    }),
  )
  await Promise.all(
    clients.map(async (amplify) => {
      for (let count = 0; count < 100; count++) {
        amplify.track("save")
        if (++tracked === 700) {
          servers[0].process.kill("SIGKILL")
          restart = servers[0].ended.then(() => start(new URL(servers[0].url).port))
        }
        if (!(await amplify.flush())) await restart
      }
    }),
  )
  for (const amplify of clients) expect(await amplify.flush()).toBe(true)
  await Promise.all(clients.map((amplify) => amplify.dispose()))

  expect(faults).toBeGreaterThan(0)
  expect((await serverOn({ table: "crowd" }).history("ann"))?.events.save?.count).toBe(2000)
})
