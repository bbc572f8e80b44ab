import { Context, type Effect } from "effect"
import type { NewResult, ResultFilter, ResultSummary } from "../domain/result.js"
import type { StoreError } from "./store-error.js"

/** Where the results of showings are kept. */
export class Results extends Context.Service<
  Results,
  {
    /** Ends once it is durably committed. It replaces only a lower revision of the same ID. */
    record(result: NewResult): Effect.Effect<void, StoreError>
    summarise(filter: ResultFilter): Effect.Effect<ResultSummary, StoreError>
  }
>()("@amplify/inbox/Results") {}
