import { readFileSync } from "node:fs"
import { Storage, type StorageLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { connectionsOf, type OnConnection, type Pool } from "./postgres/connections.js"
import { tlsOf, warnOfUnverified, withTlsFix } from "./postgres/tls.js"

/** How long the server lets a transaction hold its lock without a word from the client. */
const ABANDONED_AFTER = "5s"

/** What `postgres` takes: a connection URL, or the layer of a client that the app has already. */
export type PostgresOptions = (
  | { readonly url: string; readonly client?: undefined }
  | { readonly client: Layer.Layer<PgClient.PgClient, unknown>; readonly url?: undefined }
) & {
  /** The default is `amplify`. It may name a schema, as in `app.amplify`. */
  readonly table?: string
  /** Whether to create a missing table at first use. The default is true. */
  readonly createTable?: boolean
}

const readAuthority = (path: string): string => {
  try {
    return readFileSync(path, "utf8")
  } catch (cause) {
    throw Error("PGSSLROOTCERT or sslrootcert must name a file of certificates", { cause })
  }
}

const clientAt = (url: string) =>
  Layer.unwrap(
    Effect.try({
      try: () => {
        const tls = tlsOf(url, readAuthority)
        if (tls.isUnverified) warnOfUnverified(url)
        return PgClient.layer({ url: Redacted.make(tls.url), ssl: tls.ssl })
      },
      catch: (cause) => cause,
    }),
  )

const poolOf = (sql: PgClient.PgClient): Pool => ({
  reserve: Effect.map(sql.reserve, (connection) =>
    Effect.provideService(sql.transactionService, [connection, 0]),
  ),
  idleCount: Effect.map(sql.poolStats, ({ idle }) => idle),
  ping: sql`SELECT 1`.unprepared,
})

// Every statement is `unprepared`, and every setting and lock ends with its transaction: behind a
// transaction pooler, the next transaction runs in another session.
const make = Effect.fnUntraced(function* (name: string, createTable: boolean, isOwnClient: boolean) {
  const sql = yield* PgClient.PgClient
  const table = sql(name)
  const borrow = connectionsOf(poolOf(sql), yield* Effect.scope)
  const onConnection: OnConnection = (work) =>
    Effect.mapError(borrow(work), (cause) => withTlsFix(cause, isOwnClient))

  // Version 0.1.0 locks by the name as it is spelled. All spellings share the name without its schema,
  // which comes last for everyone, so that no two servers wait for each other.
  const spellings = [...new Set([name, name.replace(/^\w+\./, "")])]

  // A row lock cannot cover a row that is not there yet. This one ends with its transaction, which
  // PostgreSQL ends by itself if it never learns that the connection was dropped.
  const locks = (key: string) =>
    spellings.map(
      (spelling) =>
        sql`SELECT set_config('idle_in_transaction_session_timeout', ${ABANDONED_AFTER}, true)
            FROM pg_advisory_xact_lock(hashtextextended(${`${spelling}/${key}`}, 0))`.unprepared,
    )

  // At a stricter default level, the transaction would not see what was written while it waited for its lock.
  const begin = sql`BEGIN ISOLATION LEVEL read committed`.unprepared
  const locked = (key: string, effect: Effect.Effect<unknown, unknown>) =>
    Effect.onError(
      Effect.all([begin, ...locks(key), effect, sql`COMMIT`.unprepared], { discard: true }),
      () => Effect.ignore(sql`ROLLBACK`.unprepared),
    )

  const create = Effect.mapError(
    sql`CREATE TABLE IF NOT EXISTS ${table} (
      key text COLLATE "C" PRIMARY KEY,
      document text NOT NULL,
      updated_at timestamptz NOT NULL DEFAULT now()
    )`.unprepared,
    (cause) =>
      Error(`the table ${name} does not exist, and this role could not create it (see docs/server.md)`, {
        cause,
      }),
  )

  let hasTable = !createTable
  const ensureTable = Effect.gen(function* () {
    if (hasTable) return
    // IF NOT EXISTS needs the right to create even where the table exists.
    const [quoted] = sql`${table}`.compile()
    const found = yield* sql`SELECT 1 WHERE to_regclass(${quoted}) IS NOT NULL`.unprepared
    if (found.length === 0) yield* locked("", create)
    hasTable = true
  })

  const select = (key: string) =>
    Effect.map(
      sql<{ document: string }>`SELECT document FROM ${table} WHERE key = ${key}`.unprepared,
      ([row]) => row?.document,
    )

  const write = (key: string, document: string | undefined) =>
    document === undefined
      ? sql`DELETE FROM ${table} WHERE key = ${key}`.unprepared
      : sql`INSERT INTO ${table} (key, document) VALUES (${key}, ${document})
            ON CONFLICT (key) DO UPDATE SET document = excluded.document, updated_at = now()`.unprepared

  const read = (key: string) => Effect.andThen(ensureTable, select(key))

  return Storage.of({
    name: "postgres",
    read: (key) => onConnection(read(key)),
    update: Effect.fnUntraced(function* (key, change) {
      // A change that changes nothing needs no lock.
      const seen = yield* read(key)
      if (change(seen) !== seen)
        yield* locked(
          key,
          Effect.flatMap(select(key), (text) => write(key, change(text))),
        )
    }, onConnection),
    // Keys are ASCII, so this range holds exactly those with the prefix, and the index serves it.
    removeAll: (prefix) =>
      onConnection(
        Effect.andThen(
          ensureTable,
          Effect.asVoid(
            sql`DELETE FROM ${table} WHERE key >= ${prefix} AND key < ${`${prefix}\x7f`}`.unprepared,
          ),
        ),
      ),
  })
})

/**
 * Keeps history in PostgreSQL, one row for each user and namespace. Updates are atomic across servers.
 *
 * @example
 * createAmplifyServer({ app, storage: postgres({ url: process.env.DATABASE_URL }) })
 */
export const postgres = (options: PostgresOptions): StorageLayer => {
  checkOption(
    options?.client ?? /^postgres(ql)?:\/\//.test(options?.url ?? ""),
    "url",
    "be like postgres://user@host/database",
  )
  const { table = "amplify", createTable = true } = options
  checkOption(/^(\w{1,63}\.)?\w{1,63}$/.test(table), "table", "be a name of letters, digits and underscores")
  const client = options.client ?? clientAt(options.url)
  return Layer.provide(Layer.effect(Storage, make(table, createTable, !!options.client)), client)
}
