import { Effect, Layer } from "effect"
import { SqlClient } from "effect/sql"
import type { Comments } from "./comments.js"
import { commentsLayer } from "./comments/layer.js"
import { Database } from "./database/database.js"
import { migrate } from "./database/migrations.js"
import { postgresLayer } from "./database/postgres.js"
import { sqliteLayer } from "./database/sqlite.js"
import type { Results } from "./results.js"
import { resultsLayer } from "./results/layer.js"
import { Settings } from "./settings.js"
import { StoreError } from "./store-error.js"

const databaseLayer = (database: string): Layer.Layer<Database, StoreError> => {
  if (/^postgres(ql)?:\/\//.test(database)) return postgresLayer(database)
  const isPath = database !== "" && !/^\w[\w+]+:\/\//.test(database)
  if (isPath) return sqliteLayer(database)
  // The value is not shown, since a URL may hold a password.
  const message = "The database must be the path of a SQLite file or a postgres:// URL"
  return Layer.effect(Database, Effect.fail(new StoreError({ message })))
}

const settingsLayer = Layer.effect(
  Settings,
  Effect.map(Database, ({ sql, write }) =>
    Settings.of({
      getOrSet: (name, value) =>
        write(
          "settings",
          Effect.gen(function* () {
            yield* sql`INSERT INTO amplify_settings (name, value) VALUES (${name}, ${value}) ON CONFLICT DO NOTHING`
            const [row] = yield* sql<{
              value: string
            }>`SELECT value FROM amplify_settings WHERE name = ${name}`
            return row!.value
          }),
        ),
    }),
  ),
)

const clientLayer = Layer.effect(
  SqlClient.SqlClient,
  Effect.map(Database, ({ sql }) => sql),
)

/** Opens the database at a file's path, `:memory:` or a `postgres://` URL, and brings its schema up to date. */
export const storeLayer = (
  database: string,
): Layer.Layer<Comments | Results | Settings | SqlClient.SqlClient, StoreError> =>
  Layer.mergeAll(commentsLayer, resultsLayer, settingsLayer, clientLayer).pipe(
    Layer.provide(Layer.effectDiscard(migrate)),
    Layer.provide(databaseLayer(database)),
    // Otherwise two stores in one program would share the services of the first.
    Layer.fresh,
  )
