import { Context, type Effect } from "effect"
import type { StoreError } from "../store/store-error.js"

/** A destination whose latest tries have failed. */
export interface FailingDestination {
  /** Such as "Slack". It never holds a secret. */
  readonly name: string
  /** When it began to fail, in ISO 8601. */
  readonly since: string
  readonly lastError: string
  /** The comments that wait for it. */
  readonly waiting: number
}

/** Sends new comments on to chats, mail and webhooks, in the background. */
export class Forwarding extends Context.Service<
  Forwarding,
  {
    /** The names to give to `Comments.add`. */
    readonly destinations: ReadonlyArray<string>
    /** Says that there may be something new to send. It returns at once. */
    readonly wake: Effect.Effect<void>
    readonly failing: Effect.Effect<ReadonlyArray<FailingDestination>, StoreError>
  }
>()("@amplify/inbox/Forwarding") {}
