// The inbox's HTTP suite, on two copies that share a database behind PgBouncer.
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"
import { httpSuite } from "../../packages/inbox/test/server/http-suite.js"
import { pgBouncerFor } from "./pgbouncer.js"

let count = 0

httpSuite(async () => {
  const url = process.env.DATABASE_URL!
  const name = `inbox_http_${count++}`
  await PgClient.PgClient.use((sql) => sql.unsafe(`CREATE DATABASE ${name}`)).pipe(
    Effect.provide(PgClient.layer({ url: Redacted.make(url) })),
    Effect.runPromise,
  )
  return pgBouncerFor(new URL(`/${name}`, url).href)
}, 2)
