// The time as an instance sees it.
import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"

export interface Time {
  /** Epoch milliseconds. */
  now(): number
  /** Sets a timer, and returns a function that stops it. One that `isIdle` does not keep a process running. */
  after(milliseconds: number, callback: () => void, isIdle?: boolean): () => void
}

/** Beyond this, `setTimeout` fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** Effect's default clock tells the same time, but each of its timers keeps a process running. */
export const systemTime: Time = {
  now: () => Date.now(),
  after: (milliseconds, callback, isIdle) => {
    const timer = setTimeout(callback, Math.min(milliseconds, LONGEST_TIMER_MS))
    // Only Node's timers are objects, with `unref`.
    if (isIdle) (timer as { unref?(): void }).unref?.()
    return () => clearTimeout(timer)
  },
}

/** The time by the clock that an Effect app has provided, or else the system's. */
export const effectTime = (context: Context.Context<never>): Time => {
  const clock = Context.getOrUndefined(context, Clock)
  if (!clock) return systemTime
  return {
    now: () => clock.currentTimeMillisUnsafe(),
    after: (milliseconds, callback) => {
      const timer = clock
        .sleep(Duration.millis(milliseconds))
        .pipe(Effect.map(callback), Effect.runForkWith(context))
      return () => timer.interruptUnsafe()
    },
  }
}
