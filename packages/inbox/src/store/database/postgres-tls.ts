import { readFileSync } from "node:fs"
import type { PgClient } from "@effect/sql-pg"
import { Effect } from "effect"
import type { StoreError } from "../store-error.js"
import { failedWith } from "./database.js"

const UNVERIFIED =
  "With sslmode=require, the connection to PostgreSQL is encrypted but the server's certificate is not checked. " +
  "To check it, use sslmode=verify-full, with sslrootcert=FILE for a private authority."

/**
 * The driver's `ssl` option that gives a URL's `sslmode` and `sslrootcert` the meaning that they have in psql.
 * It is undefined where the driver's own reading stands, which checks every certificate.
 */
export const tlsOf = Effect.fnUntraced(function* (
  url: string,
): Effect.fn.Return<PgClient.PgClientConfig["ssl"], StoreError> {
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])
  const mode = query.getAll("sslmode").at(-1)
  const authority = query.getAll("sslrootcert").at(-1)
  if (mode === "disable") return undefined
  if (authority === "system") return {}
  if (authority) {
    const ca = yield* Effect.try({
      try: () => readFileSync(authority, "utf8"),
      catch: failedWith("sslrootcert must name a file of certificates"),
    })
    const acceptsAnyHost = mode === "require" || mode === "verify-ca"
    return acceptsAnyHost ? { ca, checkServerIdentity: () => undefined } : { ca }
  }
  if (mode !== "require") return undefined
  yield* Effect.logWarning(UNVERIFIED)
  return { rejectUnauthorized: false }
})
