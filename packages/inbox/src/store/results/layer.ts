import { Effect, Layer } from "effect"
import type { NewResult } from "../../domain/result.js"
import { Database } from "../database/database.js"
import { groupCommit } from "../database/group-commit.js"
import { Results } from "../results.js"
import { recordAll } from "./recording.js"
import { summarise } from "./summary.js"

const make = Effect.gen(function* () {
  const { sql, read, write } = yield* Database
  const record = yield* groupCommit((batch: ReadonlyArray<NewResult>) =>
    Effect.as(
      write("results", recordAll(sql, batch)),
      batch.map(() => undefined),
    ),
  )
  return Results.of({ record, summarise: (filter) => read(summarise(sql, filter)) })
})

/** Results in a SQL database. */
export const resultsLayer: Layer.Layer<Results, never, Database> = Layer.effect(Results, make)
