import { Data, type Effect } from "effect"
import type { Comment } from "../domain/comment.js"

/** A comment did not arrive. */
export class DeliveryError extends Data.TaggedError("DeliveryError")<{
  /**
   * - `refused`: the service will not take this message, though it may take others.
   * - `throttled`: it asks for fewer messages.
   * - `unavailable`: it could not be reached, or had a fault of its own.
   * - `gone`: it does not know the address or the credentials.
   */
  readonly reason: "refused" | "throttled" | "unavailable" | "gone"
  /** It is logged, stored and shown, so it is made of codes alone: a reply's own words may repeat a secret. */
  readonly message: string
  /** How long the service asked to be left alone. */
  readonly retryAfterMs?: number | undefined
}> {}

/** A service that comments are sent on to. */
export interface Destination {
  /** Its key in the database. */
  readonly name: string
  /** What people call it. */
  readonly label: string
  /** The least time between two messages, from all copies of the inbox together. */
  readonly paceMs: number
  /** Tries once. Interrupting it closes the connection. */
  send(comment: Comment): Effect.Effect<void, DeliveryError>
}

/** A failure to connect, told by its code alone, since Node's messages hold the address. */
export const connectionError = (code: unknown): DeliveryError =>
  new DeliveryError({
    reason: "unavailable",
    message: `The connection failed${typeof code === "string" && /^[A-Z_]+$/.test(code) ? ` (${code})` : ""}`,
  })
