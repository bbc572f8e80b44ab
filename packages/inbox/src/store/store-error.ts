import { Data } from "effect"

/** The database could not do what was asked. Nothing of that call was committed. */
export class StoreError extends Data.TaggedError("StoreError")<{
  readonly message: string
  readonly cause?: unknown
}> {}
