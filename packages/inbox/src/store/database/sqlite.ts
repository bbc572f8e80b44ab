import { writeFileSync } from "node:fs"
import { Effect, FiberHandle, Layer, Schedule } from "effect"
import { Reactivity } from "effect/reactivity"
import type { StoreError } from "../store-error.js"
import { Database, failedWith, type Work } from "./database.js"

const PRAGMAS = [
  "synchronous = FULL",
  // Without it, macOS leaves a commit in the drive's cache.
  "fullfsync = ON",
  "secure_delete = ON",
  // Statement journals would put copies of comments into temporary files.
  "temp_store = MEMORY",
  "cache_size = -16000",
  // SQLite's own waiting blocks the event loop, so most of it is left to `patiently`.
  "busy_timeout = 20",
]

/** Waits for about five seconds while another process holds the file's lock. */
const patiently = <A>(work: Work<A>): Effect.Effect<A, StoreError> =>
  work.pipe(
    Effect.retry({
      while: (error) => error._tag === "SqlError" && error.reason._tag === "LockTimeoutError",
      schedule: Schedule.spaced("80 millis"),
      times: 50,
    }),
    Effect.mapError(failedWith("SQLite failed")),
  )

/** SQLite gives its other files the permissions of this one. */
const createForOwner = (path: string): void => {
  try {
    writeFileSync(path, "", { flag: "wx", mode: 0o600 })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error
  }
}

const make = Effect.fnUntraced(function* (filename: string) {
  const cannotOpen = failedWith(`Cannot open the SQLite database "${filename}"`)
  if (filename !== ":memory:") yield* Effect.try({ try: () => createForOwner(filename), catch: cannotOpen })

  // Node 22 prints a warning when `node:sqlite` loads, which those who use PostgreSQL need not see.
  const { SqliteClient } = yield* Effect.tryPromise({
    try: () => import("@effect/sql-sqlite-node"),
    catch: cannotOpen,
  })
  // Each size of batch has statements of its own.
  const sql = yield* Effect.mapError(SqliteClient.make({ filename, prepareCacheSize: 500 }), cannotOpen)
  for (const pragma of PRAGMAS) yield* Effect.mapError(sql.unsafe(`PRAGMA ${pragma}`), cannotOpen)

  const emptyLog = sql<{ busy: number }>`PRAGMA wal_checkpoint(TRUNCATE)`.pipe(
    Effect.map(([row]) => row?.busy === 0),
    Effect.orElseSucceed(() => false),
  )
  // A reader such as a backup, or a full disk, keeps the log from being emptied for a while.
  const retrying = yield* FiberHandle.make()
  const keepTrying = Effect.repeat(Effect.delay(emptyLog, "1 second"), { until: (isEmpty) => isEmpty })
  const scrub = Effect.gen(function* () {
    if (!(yield* emptyLog)) yield* FiberHandle.run(retrying, keepTrying)
  })
  // The last run may have been killed between an erasure and its scrub.
  yield* scrub

  return Database.of({
    sql,
    read: patiently,
    write: (_, work) => patiently(sql.withTransaction(work)),
    scrub,
  })
})

/** The SQLite database in a file, or in memory for `:memory:`. */
export const sqliteLayer = (filename: string): Layer.Layer<Database, StoreError> =>
  Layer.provide(Layer.effect(Database, make(filename)), Reactivity.layer)
