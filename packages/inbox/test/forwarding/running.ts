// Runs forwarding on a real store, with a clock that the test moves.
import { Clock, Duration, Effect, Layer, Logger, ManagedRuntime } from "effect"
import { SqlClient } from "effect/sql"
import { TestClock } from "effect/testing"
import { expect, onTestFinished } from "vitest"
import type { NewComment } from "../../src/domain/comment.js"
import { Forwarding } from "../../src/forwarding/forwarding.js"
import { forwardingLayer, type ForwardingOptions } from "../../src/forwarding/layer.js"
import { Comments } from "../../src/store/comments.js"
import { storeLayer } from "../../src/store/layer.js"

export const SECRET = `whsec_${Buffer.alloc(32, 7).toString("base64")}`

export const commentOf = (id: string, now: number, fields: Partial<NewComment> = {}): NewComment => ({
  id,
  comment: id,
  createdAt: new Date(now).toISOString(),
  receivedAt: new Date(now).toISOString(),
  facts: {},
  ...fields,
})

/** Starts one copy, until it is stopped or the test ends. */
export const startForwarding = async (
  options: ForwardingOptions,
  { database = ":memory:", time = Date.now() } = {},
) => {
  const logs: Array<string> = []
  let current = time
  // The time jumps at once, and only then do the timers run. Otherwise a request that one timer
  // starts would time out within the same jump, before a real server could answer it.
  const clock = Layer.effect(
    Clock.Clock,
    Effect.map(TestClock.make({ warningDelay: "1 hour" }), (timers) => ({
      ...timers,
      currentTimeMillis: Effect.sync(() => current),
      currentTimeMillisUnsafe: () => current,
      sleep: (duration: Duration.Duration) =>
        timers.sleep(
          Duration.sum(duration, Duration.millis(current - time - timers.currentTimeMillisUnsafe())),
        ),
    })),
  )
  const logger = Logger.layer([Logger.make(({ message }) => void logs.push(`${message}`))])
  const runtime = ManagedRuntime.make(
    forwardingLayer(options).pipe(
      Layer.provideMerge(storeLayer(database)),
      Layer.provideMerge([clock, logger]),
    ),
  )
  const stop = () => runtime.dispose()
  onTestFinished(stop)
  const run = runtime.runPromise
  const [forwarding, comments, sql] = await run(Effect.all([Forwarding, Comments, SqlClient.SqlClient]))
  const now = () => current
  const isIdle = async () => {
    const busy = await run(sql`
      SELECT 1 FROM amplify_deliveries LEFT JOIN amplify_destinations ON name = destination
      WHERE ${sql.in("destination", forwarding.destinations)} AND next_attempt_at <= ${now()}
      AND (coalesce(not_before, 0) <= ${now()} OR not_before = ${now() + 60_000})`)
    return busy.length === 0
  }
  /** Waits until nothing is due, and nothing is being sent under a lease. */
  const settle = () => expect.poll(isIdle, { interval: 2 }).toBe(true)
  const post = async (id: string, fields?: Partial<NewComment>) => {
    await run(comments.add(commentOf(id, now(), fields), forwarding.destinations))
    await run(forwarding.wake)
  }
  const adjust = (duration: Duration.Input) => {
    current += Duration.toMillis(duration)
    return run(Effect.andThen(TestClock.adjust(duration), forwarding.wake))
  }
  return {
    ...{ run, comments, logs, now, stop, post, adjust, settle },
    add: (id: string, fields?: Partial<NewComment>) => post(id, fields).then(settle),
    pass: (duration: Duration.Input) => adjust(duration).then(settle),
    failing: () => run(forwarding.failing),
    rows: (table: string) => run(sql`SELECT * FROM ${sql(table)}`),
  }
}
