// Effect's Migrator is not used, since it neither refuses a newer schema nor locks before it makes its own table.
import { Effect } from "effect"
import { StoreError } from "../store-error.js"
import { Database } from "./database.js"

type Migration = (dialect: "sqlite" | "pg") => ReadonlyArray<string>

const firstTables: Migration = (dialect) => {
  const isSqlite = dialect === "sqlite"
  const keyed = isSqlite ? "WITHOUT ROWID" : ""
  return [
    `CREATE TABLE amplify_settings (name text PRIMARY KEY, value text NOT NULL) ${keyed}`,

    `CREATE TABLE amplify_comments (
      position ${isSqlite ? "integer" : "bigint"} PRIMARY KEY,
      id text NOT NULL UNIQUE,
      status text NOT NULL,
      comment text NOT NULL,
      details text NOT NULL,
      user_id text,
      contact_key text
    )`,
    `CREATE INDEX amplify_comments_by_user ON amplify_comments (user_id) WHERE user_id IS NOT NULL`,
    `CREATE INDEX amplify_comments_by_contact ON amplify_comments (contact_key) WHERE contact_key IS NOT NULL`,
    `CREATE TABLE amplify_erased_comments (id text PRIMARY KEY) ${keyed}`,
    `CREATE TABLE amplify_comment_statuses (status text PRIMARY KEY, total bigint NOT NULL) ${keyed}`,
    `CREATE TABLE amplify_comment_versions (
      app_version text PRIMARY KEY, total bigint NOT NULL, latest bigint NOT NULL
    ) ${keyed}`,
    `CREATE INDEX amplify_comment_versions_by_latest ON amplify_comment_versions (latest)`,
    ...(isSqlite
      ? [
          `CREATE VIRTUAL TABLE amplify_search USING fts5 (terms, tokenize = ascii, detail = none, columnsize = 0)`,
          `INSERT INTO amplify_search (amplify_search, rank) VALUES ('secure-delete', 1)`,
        ]
      : [
          `CREATE TABLE amplify_search (position bigint PRIMARY KEY, terms integer[] NOT NULL)`,
          `CREATE INDEX amplify_search_by_term ON amplify_search USING gin (terms)`,
        ]),

    `CREATE TABLE amplify_results (
      id text PRIMARY KEY,
      revision bigint NOT NULL,
      flow text NOT NULL,
      shown_at bigint NOT NULL,
      opinion text,
      rating integer,
      scale integer,
      outcome text NOT NULL,
      app_version text,
      os text,
      locale text
    ) ${keyed}`,
    `CREATE TABLE amplify_result_days (
      app_version text, day text, shown bigint NOT NULL, counts text NOT NULL, PRIMARY KEY (app_version, day)
    ) ${keyed}`,
    `CREATE INDEX amplify_result_days_by_day ON amplify_result_days (day, shown, app_version)`,
    `CREATE TABLE amplify_result_outcomes (name text PRIMARY KEY) ${keyed}`,

    `CREATE TABLE amplify_deliveries (
      destination text,
      comment_id text,
      attempts integer NOT NULL DEFAULT 0,
      next_attempt_at bigint NOT NULL,
      created_at bigint NOT NULL,
      PRIMARY KEY (destination, comment_id)
    )`,
    `CREATE INDEX amplify_deliveries_by_time ON amplify_deliveries (destination, next_attempt_at)`,
    `CREATE INDEX amplify_deliveries_by_comment ON amplify_deliveries (comment_id)`,
    `CREATE TABLE amplify_destinations (
      name text PRIMARY KEY, not_before bigint NOT NULL DEFAULT 0, failing_since bigint, last_error text
    )`,
  ]
}

/** A schema's version is the number of these that it has had. Add to the end, and never change a released one. */
const MIGRATIONS: ReadonlyArray<Migration> = [firstTables]

/** Brings the schema up to date in one transaction. Of copies that start together, one does it and the others wait. */
export const migrate: Effect.Effect<void, StoreError, Database> = Effect.gen(function* () {
  const { sql, write } = yield* Database
  const dialect = sql.onDialectOrElse({ pg: () => "pg" as const, orElse: () => "sqlite" as const })

  const upgrade = Effect.gen(function* () {
    // IF NOT EXISTS would need the right to create tables at every start.
    const found = yield* dialect === "pg"
      ? sql`SELECT 1 FROM pg_class WHERE relname = 'amplify_migrations' AND pg_table_is_visible(oid)`
      : sql`SELECT 1 FROM sqlite_schema WHERE name = 'amplify_migrations'`
    if (found.length === 0) yield* sql`CREATE TABLE amplify_migrations (version integer PRIMARY KEY)`

    const [row] = yield* sql<{
      version: number | null
    }>`SELECT max(version) AS version FROM amplify_migrations`
    const version = row?.version ?? 0
    if (version > MIGRATIONS.length)
      return yield* new StoreError({
        message:
          `A newer inbox has upgraded this database to schema ${version}, and this one knows only ` +
          `schema ${MIGRATIONS.length}. Upgrade @amplify/inbox, or restore a backup from before the upgrade.`,
      })

    for (const [index, migration] of MIGRATIONS.slice(version).entries()) {
      for (const statement of migration(dialect)) yield* sql.unsafe(statement)
      yield* sql`INSERT INTO amplify_migrations (version) VALUES (${version + index + 1})`
    }
  })
  yield* write("schema", upgrade)
})
