import { readFileSync } from "node:fs"
import type { PgClient } from "@effect/sql-pg"
import { Effect } from "effect"
import { StoreError } from "../store-error.js"
import { failedWith } from "./database.js"

const UNVERIFIED =
  "With sslmode=require, the connection to PostgreSQL is encrypted but the server's certificate is not checked. " +
  "To check it, use sslmode=verify-full, with sslrootcert=FILE for a private authority."

const refuse = (message: string) => Effect.fail(new StoreError({ message }))

/** A setting in the URL wins over its environment variable, as in psql. */
const settingsOf = Effect.fnUntraced(function* (url: string) {
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])
  const setting = (name: string, variable: string) =>
    query.getAll(name).at(-1) ?? (process.env[variable] || undefined)
  const authority = setting("sslrootcert", "PGSSLROOTCERT")
  // A file in PGSSLROOTCERT may be meant for another database, so it does not turn TLS on.
  const asksForTls = authority === "system" || !!query.get("sslrootcert")
  const given = setting("sslmode", "PGSSLMODE")
  const isOptional = given === undefined || given === "prefer" || given === "allow"
  const mode = isOptional && asksForTls ? "verify-full" : given

  const binding = setting("channel_binding", "PGCHANNELBINDING") ?? "prefer"
  if (binding === "prefer" || binding === "disable") return { mode, authority }
  if (binding !== "require") return yield* refuse("channel_binding must be require, prefer or disable")
  if (mode === "disable")
    return yield* refuse("channel_binding=require needs TLS, so sslmode must not be disable")
  // The driver cannot bind the channel. Verifying the certificate and its host also keeps out an impostor.
  return { mode: "verify-full", authority }
})

const sslOf = Effect.fnUntraced(function* (
  mode: string | undefined,
  authority: string | undefined,
): Effect.fn.Return<PgClient.PgClientConfig["ssl"], StoreError> {
  if (mode !== "require" && mode !== "verify-ca" && mode !== "verify-full") return undefined
  if (authority === "system") return {}
  if (authority) {
    const ca = yield* Effect.try({
      try: () => readFileSync(authority, "utf8"),
      catch: failedWith("PGSSLROOTCERT or sslrootcert must name a file of certificates"),
    })
    return mode === "verify-full" ? { ca } : { ca, checkServerIdentity: () => undefined }
  }
  if (mode !== "require") return {}
  yield* Effect.logWarning(UNVERIFIED)
  return { rejectUnauthorized: false }
})

/**
 * The URL and the `ssl` option with which the driver follows psql's TLS settings, from the URL or the environment.
 * `ssl` is undefined where the driver's own reading of the URL stands, which checks every certificate.
 */
export const tlsOf = Effect.fnUntraced(function* (
  url: string,
): Effect.fn.Return<{ url: string; ssl: PgClient.PgClientConfig["ssl"] }, StoreError> {
  const { mode, authority } = yield* settingsOf(url)
  const separator = url.includes("?") ? "&" : "?"
  return {
    url: mode === undefined ? url : url.replace(/#|$/, `${separator}sslmode=${encodeURIComponent(mode)}$&`),
    ssl: yield* sslOf(mode, authority),
  }
})
