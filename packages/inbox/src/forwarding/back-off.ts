// How long to wait after a failure. It is worked out from what the database holds, so it outlives a restart.
import { Duration, Number } from "effect"
import type { DeliveryError } from "./destination.js"

const ms = Duration.toMillis

/** After this long, a comment that has not arrived is given up. */
export const MAX_AGE_DAYS = 7

/** Two waits, so that one comment that keeps failing does not hold up the others. */
export interface BackOff {
  /** Until this comment is tried again. */
  readonly commentMs: number
  /** Until any comment is sent to the destination. */
  readonly destinationMs: number
}

/** `attempts` counts this comment's earlier tries, and `failingMs` the time since the destination began to fail. */
export const backOff = (error: DeliveryError, attempts: number, failingMs: number): BackOff => {
  const asked = Number.clamp(Math.ceil(error.retryAfterMs ?? 0), { minimum: 0, maximum: ms("1 day") })
  const growing = (least: Duration.Input, most: Duration.Input) =>
    Math.max(asked, Number.clamp(failingMs, { minimum: ms(least), maximum: ms(most) }))

  switch (error.reason) {
    case "throttled":
      return { commentMs: 0, destinationMs: asked || growing("5 seconds", "5 minutes") }
    case "unavailable":
      return {
        commentMs: Math.min(ms("5 seconds") * 2 ** attempts, ms("1 hour")),
        destinationMs: growing("1 second", "5 minutes"),
      }
    case "gone":
      return { commentMs: ms("5 seconds"), destinationMs: growing("10 minutes", "1 hour") }
    case "refused":
      // It is kept, because a wrong setting can make a service refuse every message.
      return { commentMs: ms("6 hours"), destinationMs: asked }
  }
}
