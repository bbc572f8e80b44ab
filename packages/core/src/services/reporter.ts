// Reporters hear what came of each showing.
import { checkOption } from "../base/checks.js"
import type { ShowingResult } from "../flow/result.js"
import type { CollectorHost } from "./collector.js"

/** A reporter that stores results, to send them in the background. */
export interface BackgroundReporter {
  readonly name: string
  /** Settles once the result is stored. `flush()` and `dispose()` wait for that. */
  report(result: ShowingResult, host: CollectorHost): void | PromiseLike<void>
  /** Called at launch, to take up work that an earlier launch left. */
  start?(host: CollectorHost): void | PromiseLike<void>
  /** Called by `reset()`. */
  reset?(host: CollectorHost): void | PromiseLike<void>
}

/**
 * Gets a showing's result when the prompt shows, and again at each change. What it throws goes to `onError`.
 *
 * @example
 * reporters: [(result) => analytics.track("Feedback prompt", result)]
 */
export type Reporter = ((result: ShowingResult) => unknown) | BackgroundReporter

export const checkReporters = (list: unknown): void =>
  checkOption(
    Array.isArray(list) &&
      list.every((each) => typeof each === "function" || (each?.name && typeof each.report === "function")),
    "reporters",
    "be a list of functions, or of reporters such as httpReporter({ url })",
  )
