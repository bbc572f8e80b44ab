// Gives libpq's TLS settings their meaning. The driver alone takes every mode for `verify-full`, and ignores the rest.
import type { PgClientConfig } from "@effect/sql-pg/PgClient"

/** How to connect. */
export interface Tls {
  /** The URL, with the `sslmode` that applies. */
  readonly url: string
  /** The driver's option, or nothing where its own reading of the URL stands. */
  readonly ssl: PgClientConfig["ssl"]
  /** Whether it encrypts, but accepts any certificate. */
  readonly isUnverified: boolean
}

/** A setting in the URL wins over its environment variable, as in libpq. */
const settingsOf = (url: string) => {
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])
  const setting = (name: string, variable: string) =>
    query.getAll(name).at(-1) ?? (process.env[variable] || undefined)
  const root = setting("sslrootcert", "PGSSLROOTCERT")
  const mode = setting("sslmode", "PGSSLMODE") ?? (root === "system" ? "verify-full" : undefined)
  const binding = setting("channel_binding", "PGCHANNELBINDING") ?? "prefer"
  if (binding === "prefer" || binding === "disable") return { mode, root }
  if (binding !== "require") throw Error("channel_binding must be require, prefer or disable")
  if (mode === "disable") throw Error("channel_binding=require needs TLS, so sslmode must not be disable")
  // The driver cannot bind the channel. Verifying the certificate and its host also keeps out an impostor.
  return { mode: "verify-full", root }
}

const sslOf = (
  mode: string | undefined,
  root: string | undefined,
  readAuthority: (path: string) => string,
) => {
  // Given any option, the driver would no longer fall back to plain text for `prefer` and `allow`.
  if (mode !== "require" && mode !== "verify-ca" && mode !== "verify-full") return undefined
  // Anyone can get a certificate from a public authority, so there the host's name is always checked.
  if (root === "system") return {}
  if (!root) return mode === "require" ? { rejectUnauthorized: false } : {}
  const ca = readAuthority(root)
  return mode === "verify-full" ? { ca } : { ca, checkServerIdentity: () => undefined }
}

/** Reads the TLS settings of a URL and the environment. It throws if they cannot be met. */
export const tlsOf = (url: string, readAuthority: (path: string) => string): Tls => {
  const { mode, root } = settingsOf(url)
  const separator = url.includes("?") ? "&" : "?"
  return {
    url: mode === undefined ? url : url.replace(/#|$/, `${separator}sslmode=${encodeURIComponent(mode)}$&`),
    ssl: sslOf(mode, root, readAuthority),
    isUnverified: mode === "require" && !root,
  }
}

const warnedOf = new Set<string>()

/** Warns once for each database, though an app may make a server for every request. */
export const warnOfUnverified = (url: string): void => {
  const { host, pathname } = new URL(url)
  if (warnedOf.has(host + pathname)) return
  warnedOf.add(host + pathname)
  process.emitWarning(
    `With sslmode=require, Amplify encrypts its connection to PostgreSQL at ${host}, but the server is unverified. ` +
      "To verify it, use sslmode=verify-full, with sslrootcert=FILE for a private authority.",
    { code: "AMPLIFY_UNVERIFIED_POSTGRES" },
  )
}

const FIXES: ReadonlyArray<readonly [symptom: RegExp, inUrl: string, inClient: string]> = [
  [
    /does not match certificate/,
    "connect to the host that the certificate names, or use sslmode=verify-ca with sslrootcert=FILE and no channel_binding",
    "connect to the host that the certificate names, or give the client ssl: { servername }",
  ],
  [
    /self.signed certificate|unable to (verify the first|get (local )?issuer) certificate/,
    "use sslmode=verify-full with sslrootcert=FILE of the server's authority, or sslmode=require with no sslrootcert, PGSSLROOTCERT or channel_binding to encrypt without verifying",
    "give the client ssl: { ca } with the server's authority",
  ],
  [/SSL required|no encryption|SSL off/, "add sslmode=require to the URL", "give the client the ssl option"],
  [
    /Server refused TLS/,
    "turn TLS on at the server, or use sslmode=disable",
    "turn TLS on at the server, or give the client ssl: false",
  ],
]

const messagesOf = (error: unknown, depth = 0): string =>
  error instanceof Error && depth < 5 ? `${error.message}\n${messagesOf(error.cause, depth + 1)}` : ""

/** Names the fix if this is a failure of TLS, and gives any other error back as it is. */
export const withTlsFix = (cause: unknown, isOwnClient: boolean): unknown => {
  const [, inUrl, inClient] = FIXES.find(([symptom]) => symptom.test(messagesOf(cause))) ?? []
  return inUrl ? Error(`no connection (${isOwnClient ? inClient : inUrl})`, { cause }) : cause
}
