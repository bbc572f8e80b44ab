// libpq's TLS settings beyond `sslmode` in the URL, which the storage and the inbox must read alike.
// The server's certificate is self-signed and names 127.0.0.1, so `localhost` is another host.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { rootCertificates } from "node:tls"
import { createAmplifyServer } from "@amplify/core/server"
import { scratchFolder } from "@amplify/harness"
import { postgres } from "@amplify/storage-adapters/postgres"
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest"
import { storeLayer } from "../../packages/inbox/src/store/layer.js"
import { open } from "../../packages/inbox/test/store/stores.js"
import { createDatabase, databaseUrl } from "./databases.js"

const OWN = process.env.DATABASE_CERTIFICATE!
const STRANGER = join(scratchFolder(afterAll), "stranger.crt")
writeFileSync(STRANGER, rootCertificates[0])

// From a database that no other test file cuts the connections to.
const administration = databaseUrl("template1")
const query = (text: string) => {
  const client = PgClient.layer({
    url: Redacted.make(`${administration}?sslmode=disable&channel_binding=disable`),
  })
  return Effect.runPromise(
    Effect.provide(
      PgClient.PgClient.use((sql) => sql.unsafe(text)),
      client,
    ),
  )
}
beforeAll(async () => {
  for (const name of ["tls", "tls_warning"]) await createDatabase(name)
})

const at = (host: string, path: string) =>
  administration.replace("127.0.0.1", host).replace("template1", path)

const openStorage = async (url: string) => {
  const errors: Array<Error> = []
  const server = createAmplifyServer({
    app: { name: "Notes", id: "com.example.notes", versionName: "1" },
    storage: postgres({ url }),
    timeoutMs: 60_000,
    onError: (error) => void errors.push(error),
  })
  onTestFinished(server.dispose)
  if (!(await server.track("ann", "order"))) throw errors[0]
}

type Variables = Record<string, string>
const stub = (variables: Variables) =>
  Object.entries(variables).forEach(([name, value]) => vi.stubEnv(name, value))

describe.each([
  ["the storage", openStorage],
  ["the inbox", (url: string) => open(storeLayer(url))],
])("%s", (_, connect) => {
  it.each<[string, string, Variables, boolean]>([
    ["localhost", "sslmode=require", { PGSSLROOTCERT: OWN }, true],
    ["localhost", "", { PGSSLMODE: "require" }, true],
    ["127.0.0.1", "", { PGSSLMODE: "verify-full", PGSSLROOTCERT: OWN }, true],
    ["127.0.0.1", `sslmode=require&sslrootcert=${OWN}`, { PGSSLROOTCERT: STRANGER }, true],
    ["127.0.0.1", "channel_binding=require", { PGSSLROOTCERT: OWN }, true],
    ["localhost", "sslmode=require&channel_binding=prefer", { PGCHANNELBINDING: "require" }, true],
    ["127.0.0.1", "sslmode=disable", { PGSSLMODE: "verify-full" }, false],
    ["127.0.0.1", "", { PGSSLROOTCERT: STRANGER }, false],
  ])("connects to %s with %j and %j", async (host, parameters, variables, ssl) => {
    stub(variables)
    const name = crypto.randomUUID()
    await connect(at(host, `tls?application_name=${name}&${parameters}`))
    expect(
      await query(`SELECT DISTINCT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid)
                   WHERE application_name = '${name}'`),
    ).toEqual([{ ssl }])
  })

  const UNTRUSTED = /self.signed certificate/
  it.each<[string, Variables, RegExp]>([
    ["?sslmode=require", { PGSSLROOTCERT: STRANGER }, UNTRUSTED],
    ["?sslmode=require", { PGSSLROOTCERT: `${STRANGER}.missing` }, /PGSSLROOTCERT.*must name a file/],
    ["", { PGSSLROOTCERT: "system" }, UNTRUSTED],
    ["", { PGSSLMODE: "verify-full" }, UNTRUSTED],
    ["", { PGSSLMODE: "verify_full" }, /Unrecognized sslmode/],
    ["?sslmode=require&channel_binding=require", {}, UNTRUSTED],
    ["?channel_binding=require", {}, UNTRUSTED],
    ["?sslmode=require", { PGCHANNELBINDING: "require" }, UNTRUSTED],
    ["?sslmode=require&channel_binding=require", { PGSSLROOTCERT: OWN }, /does not match certificate/],
    ["?sslmode=disable&channel_binding=require", {}, /channel_binding=require needs TLS/],
    ["?sslmode=require&channel_binding=required", {}, /channel_binding must be/],
  ])("refuses another host with %j and %j", async (parameters, variables, cause) => {
    stub(variables)
    await expect(connect(at("localhost", `tls${parameters}`))).rejects.toThrow(cause)
  })
})

it("the storage warns once that a server is unverified, and never of a verified one", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined)
  onTestFinished(() => warn.mockRestore())
  const url = at("localhost", "tls_warning?sslmode=require")
  await openStorage(`${url}&sslrootcert=${OWN}`)
  expect(warn.mock.calls).toEqual([])
  await openStorage(url)
  await openStorage(url)
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/unverified.*verify-full/), { code: "AMPLIFY_UNVERIFIED_POSTGRES" }],
  ])
})
