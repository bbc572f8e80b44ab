// Runs the app's own functions, whether they give a value, a promise or an effect.
import * as Effect from "effect/Effect"

/** An effect's needs are met by the instance's context, which the type of `Amplify.layer` sees to. */
export type Awaitable<A> = A | PromiseLike<A> | Effect.Effect<A, unknown, unknown>

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function"

/** A plain value arrives at once, within the caller's click. */
export const attempt = <A>(run: () => Awaitable<A>): Effect.Effect<A, unknown> =>
  Effect.callback((resume) => {
    const succeed = (value: unknown) => resume(Effect.succeed(value as A))
    const fail = (cause: unknown) => resume(Effect.fail(cause))
    try {
      const result = run()
      if (Effect.isEffect(result)) resume(result as Effect.Effect<A, unknown>)
      else if (isPromise(result)) result.then(succeed, fail)
      else succeed(result)
    } catch (cause) {
      fail(cause)
    }
  })

/** A promise cannot be interrupted, so its function gets a signal that aborts then. */
export const attemptAbortable = <A>(run: (signal: AbortSignal) => Awaitable<A>): Effect.Effect<A, unknown> =>
  Effect.suspend(() => {
    const controller = new AbortController()
    return attempt(() => run(controller.signal)).pipe(
      Effect.onInterrupt(() => Effect.sync(() => controller.abort())),
    )
  })
