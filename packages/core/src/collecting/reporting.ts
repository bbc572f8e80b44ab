// Hands each result to all the app's reporters. One that fails or is slow disturbs no other, and never the prompt.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { ShowingResult } from "../flow/result.js"
import { attempt, type Awaitable } from "../runtime/attempt.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import type { CollectorHost } from "../services/collector.js"
import type { BackgroundReporter, Reporter } from "../services/reporter.js"
import type { CollectorHosts } from "./collector-hosts.js"

export interface Reporting {
  readonly hasReporters: boolean
  /** Calls every reporter before it returns: the next thing may be a link that leaves the app. */
  report(result: ShowingResult): void
  /** Lets the reporters take up the work that an earlier launch left. */
  start(): void
  readonly reset: Guarded<void>
  /** Ends when the background reporters have stored all that they were given. */
  readonly flush: Effect.Effect<void>
}

export const makeReporting = (
  guard: Guard,
  hosts: CollectorHosts,
  reporters: ReadonlyArray<Reporter> = [],
): Reporting => {
  const inBackground = reporters.filter((reporter) => typeof reporter !== "function")
  const storing = new Set<Fiber.Fiber<unknown, unknown>>()

  const run = (
    { name }: BackgroundReporter,
    work: (host: CollectorHost) => Awaitable<void>,
    timeoutMs?: number,
  ) => {
    const subject = `Reporter "${name}"`
    const working = attempt(() => work(hosts.make("reporter", subject)))
    return guard.run("reporter", subject, working, timeoutMs)
  }

  const reportTo = (reporter: Reporter, result: ShowingResult) => {
    if (typeof reporter === "function") {
      const reporting = attempt(() => reporter(result))
      // Nothing waits for it, so it needs no time-out.
      guard.fork(guard.run("reporter", "A reporter", reporting, Infinity))
      return
    }
    const fiber = guard.fork(run(reporter, (host) => reporter.report(result, host)))
    storing.add(fiber)
    fiber.addObserver(() => storing.delete(fiber))
  }

  return {
    hasReporters: reporters.length > 0,
    // Each gets a copy, since analytics libraries add their own fields to what they are given.
    report: (result) => reporters.forEach((reporter) => reportTo(reporter, { ...result })),
    start: () => {
      for (const reporter of inBackground)
        guard.fork(run(reporter, (host) => reporter.start?.(host), Infinity))
    },
    reset: Effect.gen(function* () {
      for (const reporter of inBackground) yield* run(reporter, (host) => reporter.reset?.(host))
    }),
    flush: Effect.gen(function* () {
      for (const fiber of [...storing]) yield* Fiber.await(fiber)
    }),
  }
}
