import { Data } from "effect"

/** The database could not do what was asked, or did not say in time that it had. It is safe to call again. */
export class StoreError extends Data.TaggedError("StoreError")<{
  readonly message: string
  readonly cause?: unknown
}> {}
