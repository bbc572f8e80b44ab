import { Clock, Duration, Effect, Schedule } from "effect"
import { Comments } from "../store/comments.js"

/** Erases the comments that are older than the retention period, now and then every hour. */
export const enforceRetention = (days: number): Effect.Effect<unknown, never, Comments> =>
  Effect.gen(function* () {
    const comments = yield* Comments
    const now = yield* Clock.currentTimeMillis
    yield* comments.eraseBefore(Math.max(0, now - Duration.toMillis(Duration.days(days))))
  }).pipe(
    Effect.catch(({ message }) => Effect.logError(`Old comments could not be erased. ${message}`)),
    Effect.repeat(Schedule.spaced("1 hour")),
  )
