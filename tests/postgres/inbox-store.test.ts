import { Layer, Logger } from "effect"
import { describe, expect, it, onTestFinished } from "vitest"
import { storeLayer } from "../../packages/inbox/src/store/layer.js"
import { storeContract } from "../../packages/inbox/test/store/contract.js"
import { commentOf, open, range, run } from "../../packages/inbox/test/store/stores.js"
import { createDatabase } from "./databases.js"
import { pgBouncerFor } from "./pgbouncer.js"
import { proxyTo } from "./proxy.js"

describe("on PostgreSQL", () => storeContract(async () => storeLayer(await createDatabase())))

describe("behind PgBouncer, which wipes the session after each transaction", () =>
  storeContract(async () =>
    storeLayer(await pgBouncerFor(await createDatabase(), "server_reset_query_always = 1")),
  ))

describe("in an outage", () => {
  it("fails all calls after one time-out when the connections go silent, and then works", async () => {
    const proxy = await proxyTo(await createDatabase())
    onTestFinished(proxy.close)
    const { add, ids, comments } = await open(storeLayer(proxy.url))
    await Promise.all(range(30).map(() => ids()))
    proxy.silenceAt("COMMIT")
    const all = range(500).map((n) => commentOf(`${n}`))
    const outcomes = await Promise.allSettled(all.map((comment) => add(comment)))
    expect(outcomes).toMatchObject(
      all.map(() => ({ reason: { message: expect.stringContaining("did not answer") } })),
    )
    expect(await add(...all)).not.toContain(false)
    expect((await run(comments.countByStatus)).open).toBe(500)
  })

  it("works again after its connections are cut", async () => {
    const url = await createDatabase()
    const [{ add, ids }, other] = [await open(storeLayer(url)), await open(storeLayer(url))]
    await other.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
                       WHERE pid <> pg_backend_pid() AND datname = current_database()`)
    await expect.poll(() => add(commentOf("a"))).toEqual([true])
    expect(await ids()).toEqual(["a"])
  })

  it("names the cause at the start, without the password", async () => {
    const proxy = await proxyTo(await createDatabase())
    proxy.close()
    await expect(open(storeLayer(proxy.url.replace("@", ":secret@")))).rejects.toThrow(
      /^PostgreSQL failed: connect ECONNREFUSED [\d.:]+$/,
    )
  })
})

it("starts on an existing schema as a role that cannot create tables", async () => {
  const url = await createDatabase()
  const { query } = await open(storeLayer(url))
  await query("CREATE ROLE inbox_writer LOGIN")
  await query("REVOKE CREATE ON SCHEMA public FROM PUBLIC")
  await query("GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO inbox_writer")
  const { add } = await open(storeLayer(url.replace("postgres@", "inbox_writer@")))
  expect(await add(commentOf("a"))).toEqual([true])
})

describe("with a self-signed certificate for 127.0.0.1", () => {
  const own = `sslrootcert=${encodeURIComponent(process.env.DATABASE_CERTIFICATE!)}`

  it.each([
    ["127.0.0.1", `sslmode=verify-full&${own}`, 0],
    ["localhost", `sslmode=verify-ca&${own}`, 0],
    ["127.0.0.1", "sslmode=require", 1],
  ])("connects to %s with %s, and warns %i times", async (host, parameters, warnings) => {
    const messages: Array<unknown> = []
    const layer = storeLayer(`${(await createDatabase()).replace("127.0.0.1", host)}?${parameters}`)
    const logger = Logger.layer([Logger.make(({ message }) => void messages.push(message))])
    const { query } = await open(Layer.provide(layer, logger))
    expect(await query("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()")).toEqual([{ ssl: true }])
    expect(messages).toHaveLength(warnings)
  })

  it.each([
    ["127.0.0.1", "sslmode=verify-full", /self.signed certificate/],
    ["localhost", `sslmode=verify-full&${own}`, /does not match certificate/],
    ["127.0.0.1", "sslmode=require&sslrootcert=missing.crt", /sslrootcert must name a file/],
  ])("refuses %s with %s", async (host, parameters, cause) => {
    const url = `${(await createDatabase()).replace("127.0.0.1", host)}?${parameters}`
    await expect(open(storeLayer(url))).rejects.toThrow(cause)
  })
})
