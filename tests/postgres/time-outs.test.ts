import { createAmplifyServer } from "@amplify/core/server"
import { postgres } from "@amplify/storage-adapters/postgres"
import { PgClient } from "@effect/sql-pg"
import { Effect, ManagedRuntime, Redacted } from "effect"
import { afterAll, describe, expect, it, onTestFinished } from "vitest"
import { createDatabase } from "./databases.js"
import { proxyTo } from "./proxy.js"

const POOL_SIZE = 10
const PATIENTLY = { timeout: 20_000 }
const app = { name: "Notes", id: "com.example.notes", versionName: "1" }
const clientAt = (url: string) => PgClient.layer({ url: Redacted.make(url) })

// A database of its own, so that the locks and statements of other test files do not show.
const url = await createDatabase()

const observer = ManagedRuntime.make(clientAt(url))
afterAll(() => observer.dispose())
const query = (text: string) => observer.runPromise(PgClient.PgClient.use((sql) => sql.unsafe(text)))
const locks = () =>
  query(`SELECT granted FROM pg_locks JOIN pg_database ON database = oid
         WHERE locktype = 'advisory' AND datname = current_database()`)
const busy = () =>
  query(`SELECT query FROM pg_stat_activity
         WHERE backend_type = 'client backend' AND state <> 'idle' AND pid <> pg_backend_pid()
         AND datname = current_database()`)

let tables = 0

describe.each([
  ["by URL", (url: string) => ({ url })],
  ["on the app's client", (url: string) => ({ client: clientAt(url) })],
])("%s", (_, connection) => {
  const start = async (timeoutMs = 1500) => {
    const table = `time_outs_${++tables}`
    const proxy = await proxyTo(url)
    await query(
      `CREATE TABLE ${table} (key text COLLATE "C" PRIMARY KEY, document text, updated_at timestamptz)`,
    )
    const storage = postgres({ ...connection(proxy.url), table, createTable: false })
    const server = createAmplifyServer({ app, storage, rules: [], timeoutMs })
    onTestFinished(async () => {
      await server.dispose()
      proxy.close()
    })
    await expect.poll(() => server.shouldPrompt("ann"), PATIENTLY).toBe(true)
    const fillPool = () =>
      expect
        .poll(async () => {
          await Promise.all(Array.from({ length: 50 }, () => server.shouldPrompt("ann")))
          return proxy.held().ready
        }, PATIENTLY)
        .toBe(POOL_SIZE)
    return { table, proxy, server, fillPool }
  }

  it("records only the showings that it answered true when 10,000 calls outrun their time-out", async () => {
    const { table, server, proxy } = await start(10_000)
    // The users are known already, and writes are slow enough for most to miss on any machine.
    await query(`INSERT INTO ${table} SELECT 'amplify/users/user-' || n || '/index', 'amplify/history/default'
                 FROM generate_series(0, 9999) n`)
    await query(`ALTER TABLE ${table} ADD CHECK (pg_sleep(0.05) IS NOT NULL) NOT VALID`)
    const showings = async () =>
      (await query(`SELECT key FROM ${table} WHERE document LIKE '%PROMPT_SHOWN%'`)).length
    const users = Array.from({ length: 10_000 }, (_, index) => `user-${index}`)
    const shown = (await Promise.all(users.map((user) => server.promptIfReady(user)))).filter(Boolean).length
    expect(shown).toBeLessThan(users.length / 2)

    // The pool serves in order, so this call would wait behind any work that was left.
    expect(await server.promptIfReady("ann")).toBe(true)
    await expect.poll(busy, PATIENTLY).toEqual([])
    const recorded = await showings()
    expect(recorded).toBeGreaterThanOrEqual(shown + 1)
    expect(recorded).toBeLessThanOrEqual(shown + 1 + POOL_SIZE)

    await server.dispose()
    await expect.poll(() => proxy.held().open, PATIENTLY).toBe(0)
    expect(await showings()).toBe(recorded)
  })

  it("loses one call to a whole pool of idle connections that have gone silent", async () => {
    const { server, proxy, fillPool } = await start()
    await fillPool()
    proxy.silence()
    expect(await server.track("ann", "lost")).toBe(false)
    expect(await server.track("ann", "order")).toBe(true)
    await expect.poll(() => proxy.held().silent).toBe(0)
    expect((await server.history("ann"))?.events.lost).toBeUndefined()
  })

  it.each(["BEGIN", "INSERT", "COMMIT"])("drops a connection that goes silent at %s", async (statement) => {
    const { server, proxy } = await start()
    proxy.silenceAt(statement)
    expect(await server.track("ann", "lost")).toBe(false)
    await expect.poll(() => proxy.held().silent, PATIENTLY).toBe(0)
    await expect.poll(locks, PATIENTLY).toEqual([])
    expect(await server.track("ann", "order")).toBe(true)
    expect((await server.history("ann"))?.events.lost).toBeUndefined()
  })

  it("drops a connection that goes silent at ROLLBACK", async () => {
    const { server, proxy, table } = await start()
    await query(`ALTER TABLE ${table} ADD CHECK (document NOT LIKE '%lost%')`)
    proxy.silenceAt("ROLLBACK")
    expect(await server.track("ann", "lost")).toBe(false)
    expect(proxy.held().silent).toBeGreaterThan(0)
    await expect.poll(() => proxy.held().silent, PATIENTLY).toBe(0)
    expect(await server.track("ann", "order")).toBe(true)
  })

  it("stops waiting for a lock on the server too", async () => {
    const { server, table } = await start()
    const whileLocked = Effect.promise(async () => {
      expect(await server.track("ann", "lost")).toBe(false)
      await expect.poll(locks).toEqual([{ granted: true }])
    })
    await observer.runPromise(
      PgClient.PgClient.use((sql) =>
        sql.withTransaction(
          Effect.andThen(
            sql`SELECT 1 FROM pg_advisory_xact_lock(hashtextextended(${`${table}/amplify/users/ann/index`}, 0))`,
            whileLocked,
          ),
        ),
      ),
    )
    expect(await server.track("ann", "order")).toBe(true)
    expect((await server.history("ann"))?.events.lost).toBeUndefined()
  })

  it("closes every connection at dispose, though they are silent and calls wait on them", async () => {
    const { server, proxy, fillPool } = await start(600_000)
    await fillPool()
    proxy.silence()
    const calls = Array.from({ length: 5 }, () => server.track("ann", "lost"))
    await server.dispose()
    expect(await Promise.all(calls)).not.toContain(true)
    await expect.poll(() => proxy.held().open, PATIENTLY).toBe(0)
  })
})
