// Waiting without sleeping.
import * as Effect from "effect/Effect"
import type { TestClock } from "./clock.js"

/** Lets every promise and fiber that can run now do so. */
export const turn = (): Promise<void> => Effect.runPromise(Effect.yieldNow)

const TURNS_BEFORE_STUCK = 3

/** Awaits work. Whenever it is stuck on a slow or hanging fake, the clock jumps to the next timer. */
export const settle = async <A>(
  work: Promise<A>,
  clock: TestClock | undefined,
  isWaiting: () => boolean,
): Promise<A> => {
  let isDone = false
  const finish = () => (isDone = true)
  work.then(finish, finish)
  for (let turns = 1; clock && !isDone; turns++) {
    await turn()
    const next = clock.nextTimer()
    if (isDone || turns < TURNS_BEFORE_STUCK || next === undefined || !isWaiting()) continue
    await clock.set(next)
    turns = 0
  }
  return work
}
