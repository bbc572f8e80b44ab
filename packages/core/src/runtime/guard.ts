// Keeps faults away from the host app. All code that is not Amplify's own ("foreign" code: storage, the
// platform, rules, collectors and listeners) runs under the guard.
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { AmplifyError, type ErrorCode } from "../base/error.js"
import { isPromise } from "./attempt.js"
import type { Time } from "./time.js"

const DEFAULT_TIMEOUT_MS = 10_000

/** An effect whose failure has already been reported. */
export type Guarded<A> = Effect.Effect<A, AmplifyError>

export interface Guard extends Time {
  /** Starts an effect at once, with the instance's services. */
  fork<A, E>(effect: Effect.Effect<A, E>): Fiber.Fiber<A, E>
  promise<A>(effect: Effect.Effect<A, unknown>): Promise<A>
  /** Runs foreign work, and interrupts it at the time-out. Any failure is reported and becomes an `AmplifyError`. */
  run<A>(code: ErrorCode, subject: string, work: Effect.Effect<A, unknown>, timeoutMs?: number): Guarded<A>
  /** Calls a foreign function, and reports what it throws or rejects with. */
  call<A>(code: ErrorCode, subject: string, callback: () => A): A | undefined
  report(error: AmplifyError): void
  /** True while `onError` runs. What it tracks must not set off the same fault again. */
  isReporting(): boolean
  log(message: string): void
  /** Interrupts all foreign work, refuses any more, and then runs `release`. */
  close(release: Effect.Effect<void>): Promise<void>
}

interface GuardOptions {
  readonly timeoutMs?: number
  readonly onError?: (error: AmplifyError) => void
  readonly log?: (message: string) => void
}

/** For what the app calls: any failure, even a defect of our own, gives the safe answer. */
export const withSafeAnswer =
  <B>(answer: B) =>
  <A>(effect: Effect.Effect<A, unknown>): Effect.Effect<A | B> =>
    Effect.catchCause(effect, () => Effect.succeed(answer))

export const disposedError = (): AmplifyError => new AmplifyError("disposed", "The instance is disposed")

/** All callers share one run of the effect. A success stands for good; after a failure it runs again. */
export const cacheSuccess = <A>(guard: Guard, effect: Guarded<A>): Guarded<A> => {
  let lastRun: Fiber.Fiber<A, AmplifyError> | undefined
  return Effect.suspend(() => {
    const exit = lastRun?.pollUnsafe()
    if (!lastRun || (exit && Exit.isFailure(exit))) lastRun = guard.fork(effect)
    return Fiber.join(lastRun)
  })
}

/** Calls a function, and passes what it throws or rejects with to `onFault`. */
const callSafely = <A>(callback: () => A, onFault: (cause: unknown) => void = () => {}): A | undefined => {
  try {
    const result = callback()
    if (isPromise(result)) result.then(undefined, onFault)
    return result
  } catch (cause) {
    onFault(cause)
  }
}

export const makeGuard = (options: GuardOptions, context: Context.Context<never>, time: Time): Guard => {
  const fork = Effect.runForkWith(context)
  const promise = Effect.runPromiseWith(context)
  const reported = new WeakSet<AmplifyError>()
  const cancellations = new Set<(error: AmplifyError) => void>()
  let isReporting = false
  let isClosed = false

  const log = (message: string) => void callSafely(() => options.log?.(`Amplify: ${message}`))

  const report = (error: AmplifyError) => {
    if (isReporting || reported.has(error)) return
    reported.add(error)
    isReporting = true
    log(error.message)
    callSafely(() => options.onError?.(error))
    isReporting = false
  }

  const reportFault = (code: ErrorCode, subject: string, cause: unknown) => {
    const isOurs = cause instanceof AmplifyError && cause.code !== "config"
    const error = isOurs ? cause : new AmplifyError(code, `${subject} failed`, cause)
    // Work that is refused because the instance or its page has gone is no fault.
    if (error.code !== "disposed") report(error)
    return error
  }

  // `Effect.timeout` would wait for the work to stop. Here it has its own fiber, so that work which is slow
  // to stop cannot hold up its caller.
  const supervise = <A>(
    code: ErrorCode,
    subject: string,
    work: Effect.Effect<A, unknown>,
    timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS,
  ) =>
    Effect.callback<A, AmplifyError>((resume) => {
      const fiber = fork(work)
      const finish = (exit: Exit.Exit<A, unknown>) =>
        resume(
          Exit.isSuccess(exit)
            ? Effect.succeed(exit.value)
            : Effect.fail(reportFault(code, subject, Cause.squash(exit.cause))),
        )
      const immediateExit = fiber.pollUnsafe()
      if (immediateExit) return finish(immediateExit)

      const stop = () => {
        cancellations.delete(cancel)
        stopTimer?.()
        fiber.interruptUnsafe()
      }
      const cancel = (error: AmplifyError) => {
        stop()
        if (error.code === "timeout") report(error)
        resume(Effect.fail(error))
      }
      const expire = () => cancel(new AmplifyError("timeout", `${subject} took over ${timeoutMs} ms`))
      const stopTimer = timeoutMs < Infinity ? time.after(timeoutMs, expire) : undefined
      cancellations.add(cancel)
      fiber.addObserver((exit) => {
        if (!cancellations.has(cancel)) return
        stop()
        finish(exit)
      })
      return Effect.sync(stop)
    })

  return {
    ...time,
    fork,
    promise,
    run: (code, subject, work, timeoutMs) =>
      Effect.suspend(() =>
        isClosed ? Effect.fail(disposedError()) : supervise(code, subject, work, timeoutMs),
      ),
    call: (code, subject, callback) => callSafely(callback, (cause) => reportFault(code, subject, cause)),
    report,
    isReporting: () => isReporting,
    log,
    close: (release) => {
      isClosed = true
      for (const cancel of cancellations) cancel(disposedError())
      return promise(supervise("storage", "Closing", release).pipe(withSafeAnswer(undefined)))
    },
  }
}
