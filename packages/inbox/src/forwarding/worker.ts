// Sends one destination its comments, one at a time. Every copy of the inbox runs a worker, and they take turns.
import { Clock, Effect, Latch, type Scope } from "effect"
import { Comments } from "../store/comments.js"
import { backOff } from "./back-off.js"
import type { Deliveries, Delivery, Lease } from "./deliveries.js"
import { DeliveryError, type Destination } from "./destination.js"

const TIMEOUT_MS = 20_000
/** Well above the time-out, so that only a copy that has died loses its lease. */
const LEASE_MS = 60_000
/** How often to look for what another copy left behind. */
const POLL_MS = 10_000
const CHECK_SETTINGS = ". Check its address and credentials."

const timedOut = Effect.fail(
  new DeliveryError({ reason: "unavailable", message: `No answer in ${TIMEOUT_MS / 1000} seconds` }),
)
// A defect's own message might hold the URL.
const broken = Effect.fail(new DeliveryError({ reason: "refused", message: "The message could not be made" }))

/** A shutdown waits for the queries around a try, so a silent database must not hold them for ever. */
const bounded = Effect.timeout("10 seconds")

/** Starts a worker that runs until the scope closes, and gives the latch that wakes it. */
export const startWorker: (
  destination: Destination,
  deliveries: Deliveries,
) => Effect.Effect<Latch.Latch, never, Comments | Scope.Scope> = Effect.fnUntraced(function* (
  destination: Destination,
  deliveries: Deliveries,
) {
  const { name, label, paceMs } = destination
  const comments = yield* Comments
  const awake = yield* Latch.make()

  const releaseFor = (lease: Lease, pauseMs: number) =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => deliveries.release(lease, now + pauseMs))

  const recordSuccess = Effect.fnUntraced(function* (lease: Lease, { commentId }: Delivery) {
    yield* deliveries.remove(name, commentId)
    if (lease.failingSince !== undefined) {
      yield* deliveries.markWorking(name)
      yield* Effect.logInfo(`Forwarding to ${label} works again.`)
    }
    yield* releaseFor(lease, paceMs)
  })

  const recordFailure = Effect.fnUntraced(function* (lease: Lease, delivery: Delivery, error: DeliveryError) {
    const now = yield* Clock.currentTimeMillis
    const since = lease.failingSince ?? now
    const { commentMs, destinationMs } = backOff(error, delivery.attempts, now - since)
    yield* deliveries.postpone(name, delivery.commentId, commentMs > 0 ? now + commentMs : undefined)
    const isRoutine = error.reason === "throttled" && delivery.attempts === 0
    if (!isRoutine) {
      const message = error.message + (error.reason === "gone" ? CHECK_SETTINGS : "")
      yield* deliveries.markFailing(name, since, message)
      yield* Effect.logWarning(`Forwarding to ${label} failed: ${message}`)
    }
    yield* deliveries.release(lease, now + Math.max(paceMs, destinationMs))
  })

  const sendFirst = Effect.fnUntraced(function* (lease: Lease) {
    const delivery = yield* bounded(deliveries.firstDue(name, yield* Clock.currentTimeMillis))
    const comment = delivery && (yield* bounded(comments.get(delivery.commentId)))
    if (!delivery || !comment || comment.status === "spam") {
      if (delivery) yield* bounded(deliveries.remove(name, delivery.commentId))
      return yield* bounded(releaseFor(lease, 0))
    }
    yield* Effect.suspend(() => destination.send(comment)).pipe(
      Effect.catchDefect(() => broken),
      Effect.timeoutOrElse({ duration: TIMEOUT_MS, orElse: () => timedOut }),
      // A shutdown cuts only the sending short. Once there is an answer, it is recorded.
      Effect.interruptible,
      Effect.onInterrupt(() => Effect.ignore(bounded(releaseFor(lease, paceMs)))),
      Effect.matchEffect({
        onSuccess: () => bounded(recordSuccess(lease, delivery)),
        onFailure: (error) => bounded(recordFailure(lease, delivery, error)),
      }),
    )
  })

  const takeTurn = Effect.gen(function* () {
    const now = yield* Clock.currentTimeMillis
    const lease = yield* bounded(deliveries.lease(name, now, now + LEASE_MS))
    if (lease) yield* sendFirst(lease)
  }).pipe(Effect.uninterruptible)

  const sendOrWait = Effect.gen(function* () {
    // It closes before the query, so that a comment that comes in between is not missed.
    yield* awake.close
    const due = (yield* deliveries.nextDue(name)) ?? Infinity
    const waitMs = due - (yield* Clock.currentTimeMillis)
    yield* waitMs <= 0 ? takeTurn : Effect.timeoutOption(awake.await, Math.min(waitMs, POLL_MS))
  })

  // A restart may have brought new settings, so a destination that was gone gets one try at once.
  const resumeIfGone = Effect.flatMap(Clock.currentTimeMillis, (now) =>
    deliveries.resume(name, now + LEASE_MS, CHECK_SETTINGS),
  )

  const waitForDatabase = Effect.andThen(
    Effect.logWarning(`Forwarding to ${label} cannot use the database, and will try again.`),
    Effect.sleep(POLL_MS),
  )

  yield* Effect.ignore(resumeIfGone).pipe(
    Effect.andThen(Effect.forever(Effect.catchCause(sendOrWait, () => waitForDatabase))),
    Effect.forkScoped,
  )
  return awake
})
