// Gives up on old deliveries, also those of a destination that has been taken out of the options.
import { Array, Clock, Duration, Effect, Schedule } from "effect"
import { MAX_AGE_DAYS } from "./back-off.js"
import type { Deliveries } from "./deliveries.js"

const BATCH = 1000

const expire = Effect.fnUntraced(function* (deliveries: Deliveries, names: ReadonlyArray<string>) {
  const now = yield* Clock.currentTimeMillis
  yield* deliveries.removeOlder(now - Duration.toMillis(Duration.days(MAX_AGE_DAYS)), BATCH).pipe(
    Effect.tap((removed) =>
      Effect.forEach(Object.entries(Array.groupBy(removed, (row) => row.destination)), ([name, rows]) =>
        Effect.logWarning(
          `Gave up forwarding ${rows.length} comment(s) to ${name} after ${MAX_AGE_DAYS} days. They are still in the inbox.`,
        ),
      ),
    ),
    Effect.repeat({ while: (removed) => removed.length === BATCH }),
  )
  yield* deliveries.forgetOthers(names, now)
})

/** Runs every hour. With no destination in `names`, it ends as soon as the tables are empty. */
export const keepExpiring = (deliveries: Deliveries, names: ReadonlyArray<string>): Effect.Effect<void> =>
  Effect.gen(function* () {
    if (names.length === 0 && (yield* deliveries.isEmpty)) return "finished"
    yield* expire(deliveries, names)
    return "running"
  }).pipe(
    Effect.catch(() => Effect.logWarning("Forwarding could not remove old deliveries, and will try again.")),
    Effect.repeat({ schedule: Schedule.spaced("1 hour"), until: (state) => state === "finished" }),
    Effect.asVoid,
  )
