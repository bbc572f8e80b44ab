// Opens stores for tests, and makes records to put in them.
import { Effect, type Layer, ManagedRuntime } from "effect"
import { SqlClient } from "effect/sql"
import { onTestFinished } from "vitest"
import type { CommentFilter, NewComment } from "../../src/domain/comment.js"
import type { NewResult } from "../../src/domain/result.js"
import { Comments } from "../../src/store/comments.js"
import { Results } from "../../src/store/results.js"
import { Settings } from "../../src/store/settings.js"
import type { StoreError } from "../../src/store/store-error.js"

export type StoreLayer = Layer.Layer<Comments | Results | Settings | SqlClient.SqlClient, StoreError>

/** Makes an empty database, and gives a layer that opens it each time that it is built. */
export type NewDatabase = () => StoreLayer | Promise<StoreLayer>

export const run = Effect.runPromise
export const NOON = Date.parse("2026-03-10T12:00:00Z")
export const DAY = 86_400_000

export const commentOf = (id: string, fields: Partial<NewComment> = {}, time = NOON): NewComment => ({
  id,
  comment: "Nothing special",
  createdAt: new Date(time).toISOString(),
  receivedAt: new Date(time).toISOString(),
  facts: {},
  ...fields,
})

export const resultOf = (id: string, fields: Partial<NewResult> = {}): NewResult => ({
  id,
  revision: 0,
  flow: "stars",
  shownAt: NOON,
  outcome: "pending",
  ...fields,
})

export const range = (length: number): Array<number> => Array.from({ length }, (_, index) => index)

/** Opens a store until the test ends. */
export const open = async (layer: StoreLayer | Promise<StoreLayer>) => {
  const runtime = ManagedRuntime.make(await layer)
  onTestFinished(() => runtime.dispose())
  const [comments, results, settings, sql] = await runtime.runPromise(
    Effect.all([Comments, Results, Settings, SqlClient.SqlClient]),
  )
  return {
    comments,
    results,
    settings,
    close: () => runtime.dispose(),
    query: (text: string) => run(sql.unsafe<Record<string, unknown>>(text)),
    add: (...all: Array<NewComment>) => Promise.all(all.map((one) => run(comments.add(one, [])))),
    record: (...all: Array<NewResult>) => Promise.all(all.map((one) => run(results.record(one)))),
    ids: async (filter: CommentFilter = {}) =>
      (await run(comments.list(filter))).comments.map(({ id }) => id),
  }
}
