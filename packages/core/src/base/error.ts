/** What went wrong. `docs/faults.md` says what Amplify does about each. */
export type ErrorCode =
  | "config"
  | "storage"
  | "platform"
  | "timeout"
  | "damaged-history"
  | "newer-history"
  | "event-refused"
  | "rule"
  | "collector"
  | "listener"
  | "disposed"
  | "identity"
  | "reporter"

/** Thrown at creation for a wrong configuration, and passed to `onError` for every later fault. */
export class AmplifyError extends Error {
  override readonly name = "AmplifyError"
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, cause?: unknown) {
    super(cause === undefined ? message : `${message}: ${describe(cause)}`, { cause })
    this.code = code
  }
}

/** Follows the chain of causes, since the outer message is often only "fetch failed" or "Query failed". */
const describe = (cause: unknown, depth = 0): string => {
  try {
    const { message, _tag, cause: inner } = Object(cause) as Partial<Error & { _tag: string }>
    // Effect's tagged errors often have no message.
    const own = `${message || _tag || cause}`
    const more = inner instanceof Error && depth < 4 ? describe(inner, depth + 1) : ""
    if (own.includes(more)) return own
    return more.includes(own) ? more : `${own}: ${more}`
  } catch {
    // An object without a prototype cannot be turned into text.
    return typeof cause
  }
}
