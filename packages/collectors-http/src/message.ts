/** Something to post, and its place in an outbox. */
export interface Message {
  readonly kind: "comment" | "result"
  readonly idempotencyKey: string
  readonly body: object
  /** In ISO 8601. */
  readonly createdAt: string
  /** The server's Retry-After from an earlier launch. */
  readonly notBefore?: number
  /** Asked just before each post: another tab may have sent it, or reset. */
  isStillWaiting(): Promise<boolean>
  /** Stores the server's Retry-After. */
  postpone(notBefore: number): Promise<void>
  remove(): Promise<void>
  onDelivered?(): void
  /** Tells `onError` that it will not be sent, and removes it. */
  giveUp(why: string, status?: number): Promise<void>
}
