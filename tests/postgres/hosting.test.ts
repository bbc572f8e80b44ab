// PostgreSQL as providers host it: behind a pooler, with TLS, with narrow roles, and during an upgrade.
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { rootCertificates } from "node:tls"
import { type AmplifyServer, createAmplifyServer } from "@amplify/core/server"
import { bundle, ROOT, scratchFolder } from "@amplify/harness"
import { postgres, type PostgresOptions } from "@amplify/storage-adapters/postgres"
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { unpackRelease } from "../../tools/apps/release.js"
import { createDatabase, databaseUrl } from "./databases.js"
import { pgBouncerFor } from "./pgbouncer.js"

const app = { name: "Notes", id: "com.example.notes", versionName: "1" }
const folder = scratchFolder(afterAll)
const clientAt = (url: string) => PgClient.layer({ url: Redacted.make(url) })

const url = databaseUrl("hosting")
const query = (text: string, at = url) =>
  Effect.runPromise(
    Effect.provide(
      PgClient.PgClient.use((sql) => sql.unsafe(text)),
      clientAt(at),
    ),
  )
beforeAll(() => createDatabase("hosting"))

const today = { createAmplifyServer, postgres }
const serverOn = (options: PostgresOptions, release = today) => {
  const errors: Array<string> = []
  const server = release.createAmplifyServer({
    app,
    storage: release.postgres(options),
    timeoutMs: 60_000,
    onError: ({ message }) => void errors.push(message),
  })
  onTestFinished(server.dispose)
  return { ...server, errors }
}

/** Tracks one user's events on all servers at once. */
const expectAllWrites = async (
  total: number,
  ...servers: Array<AmplifyServer & { errors: Array<string> }>
) => {
  const user = crypto.randomUUID()
  const writes = Array.from({ length: total }, (_, index) =>
    servers[index % servers.length].track(user, "order"),
  )
  const confirmed = (await Promise.all(writes)).filter(Boolean).length
  expect(servers.flatMap(({ errors }) => errors)).toEqual([])
  expect([confirmed, (await servers[0].history(user))?.events.order?.count]).toEqual([total, total])
  return user
}

const expectFailure = async (options: PostgresOptions, message: RegExp) => {
  const server = serverOn(options)
  expect(await server.track("ann", "order")).toBe(false)
  expect(server.errors).toEqual([expect.stringMatching(message)])
  return server
}

describe.each([
  ["by URL", (url: string) => ({ url, table: "pooled_by_url" })],
  ["on the app's client", (url: string) => ({ client: clientAt(url), table: "public.pooled_by_client" })],
])("behind PgBouncer in transaction mode, %s", (_, connection) => {
  it.each([
    ["are shared", []],
    ["are wiped after each transaction", ["server_reset_query_always = 1"]],
  ])("stores all 120 writes, and deletes them, where sessions %s", async (_, settings) => {
    const pooled = await pgBouncerFor(url, ...settings)
    const [first, second] = [serverOn(connection(pooled)), serverOn(connection(pooled))]
    const user = await expectAllWrites(120, first, second)
    const leftBehind = `SELECT name FROM pg_prepared_statements WHERE statement NOT LIKE '%pg_prepared_statements%'
      UNION SELECT name FROM pg_settings WHERE name LIKE 'idle_in_transaction%' AND setting <> '0'`
    expect(await query(leftBehind, pooled)).toEqual([])
    expect(await first.deleteUser(user)).toBe(true)
    expect((await second.history(user))?.events).toEqual({})
  })
})

it("stores every write where transactions are serializable by default", () => {
  const options = encodeURIComponent("-c default_transaction_isolation=serializable")
  return expectAllWrites(40, serverOn({ url: `${url}?options=${options}` }))
})

describe("with a self-signed certificate for 127.0.0.1", () => {
  const certificate = process.env.DATABASE_CERTIFICATE!
  const stranger = join(folder, "stranger.crt")
  writeFileSync(stranger, rootCertificates[0])
  const files: Record<string, string> = {
    OWN: certificate,
    STRANGER: stranger,
    MISSING: join(folder, "none"),
  }
  const at = (host: string, parameters: string) =>
    `${url.replace("127.0.0.1", host)}?${parameters.replace(/[A-Z]+$/, (name) => encodeURIComponent(files[name]))}`
  const UNTRUSTED = /sslrootcert=FILE.*sslmode=require.*self.signed certificate/

  it.each([
    ["127.0.0.1", "sslmode=disable", false],
    ["localhost", "sslmode=require", true],
    ["localhost", "sslmode=require&sslrootcert=OWN", true],
    ["localhost", "sslmode=verify-ca&sslrootcert=OWN", true],
    ["127.0.0.1", "sslmode=verify-full&sslrootcert=OWN", true],
  ])("connects to %s with %s", async (host, parameters, ssl) => {
    const name = crypto.randomUUID()
    await expectAllWrites(2, serverOn({ url: `${at(host, parameters)}&application_name=${name}` }))
    expect(
      await query(`SELECT DISTINCT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid)
                   WHERE application_name = '${name}'`),
    ).toEqual([{ ssl }])
  })

  it.each([
    ["127.0.0.1", "sslmode=allow", UNTRUSTED],
    ["127.0.0.1", "sslmode=prefer", UNTRUSTED],
    ["127.0.0.1", "sslmode=verify-ca", UNTRUSTED],
    ["127.0.0.1", "sslmode=verify-full", UNTRUSTED],
    ["127.0.0.1", "sslrootcert=system", UNTRUSTED],
    ["127.0.0.1", "sslmode=require&sslrootcert=system", UNTRUSTED],
    ["127.0.0.1", "sslmode=require&sslrootcert=STRANGER", UNTRUSTED],
    ["127.0.0.1", "sslmode=verify-ca&sslrootcert=STRANGER", UNTRUSTED],
    ["127.0.0.1", "sslmode=verify-full&sslrootcert=STRANGER", UNTRUSTED],
    ["localhost", "sslmode=verify-full&sslrootcert=OWN", /the host that the certificate names.*verify-ca/],
    ["127.0.0.1", "sslmode=require&sslrootcert=MISSING", /sslrootcert must name a file.*ENOENT/],
  ])("refuses %s with %s, and names the fix", (host, parameters, fix) =>
    expectFailure({ url: at(host, parameters) }, fix),
  )

  it("names the fix for the app's client", async () => {
    await expectFailure({ client: clientAt(`${url}?sslmode=require`) }, /ssl: \{ ca \}/)
    const client = PgClient.layer({ url: Redacted.make(url), ssl: { ca: readFileSync(certificate) } })
    await expectAllWrites(2, serverOn({ client }))
  })

  it("names the fix where a pooler insists on TLS", async () => {
    const pooled = await pgBouncerFor(
      url,
      "client_tls_sslmode = require",
      `client_tls_cert_file = ${certificate}`,
      `client_tls_key_file = ${certificate.replace(/crt$/, "key")}`,
    )
    await expectFailure({ url: pooled }, /add sslmode=require/)
    await expectAllWrites(20, serverOn({ url: `${pooled}?sslmode=require` }))
  })

  it("falls back to plain text for prefer and allow, and never for require", async () => {
    const plain = await pgBouncerFor(url)
    await expectAllWrites(
      2,
      ...["prefer", "allow"].map((mode) => serverOn({ url: `${plain}?sslmode=${mode}` })),
    )
    await expectFailure({ url: `${plain}?sslmode=require` }, /turn TLS on at the server/)
  })
})

describe("a role without CREATE", () => {
  beforeAll(async () => {
    await query("CREATE ROLE narrow LOGIN")
    await query("REVOKE CREATE ON SCHEMA public FROM PUBLIC")
  })

  it.each(["granted", "public.Granted"])(
    "is told that %s is missing, and works once it is there",
    async (table) => {
      const options = { url: url.replace("postgres@", "narrow@"), table }
      const early = await expectFailure(
        options,
        /does not exist, and this role could not create it.*permission denied/,
      )
      await expectAllWrites(1, serverOn({ url, table }))
      await query("GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO narrow")
      const user = await expectAllWrites(10, serverOn(options))
      expect(await early.deleteUser(user)).toBe(true)
    },
  )
})

describe("two servers on one table", () => {
  it.each(["amplify", "new_to_both"])("store 200 of 200 writes as %s, with and without the schema", (table) =>
    expectAllWrites(200, serverOn({ url, table }), serverOn({ url, table: `public.${table}` })),
  )

  let released: typeof today
  beforeAll(async () => {
    const [entry, script] = [join(folder, "entry.ts"), join(folder, "released.mjs")]
    writeFileSync(
      entry,
      `export { createAmplifyServer } from "@amplify/core/server"
       export { postgres } from "@amplify/storage-adapters/postgres"`,
    )
    const tsconfig = join(unpackRelease(join(folder, "release")), "tsconfig.base.json")
    const nodePaths = [join(ROOT, "tests/node_modules")]
    writeFileSync(script, bundle(entry, { platform: "node", tsconfig, nodePaths }))
    released = await import(script)
  })

  it.each(["amplify", "public.amplify"])(
    "exclude each other as %s when one is of the first release",
    (table) => expectAllWrites(200, serverOn({ url, table }), serverOn({ url, table }, released)),
  )
})
