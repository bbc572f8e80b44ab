// Finds the collectors that can work on this device, and tries them in order.
import * as Effect from "effect/Effect"
import { AmplifyError } from "../base/error.js"
import type { Facts } from "../base/facts.js"
import type { Outlet } from "../base/outlet.js"
import type { AnswerDetails, Collection, PromptState, Step } from "../flow/flow.js"
import { attempt, attemptAbortable } from "../runtime/attempt.js"
import type { Collector, CollectorRequest } from "../services/collector.js"
import type { CollectorHosts } from "./collector-hosts.js"
import type { Guard, Guarded } from "../runtime/guard.js"

/** An answer on its way to the available collectors of its outlet. */
export interface Delivery
  extends
    AnswerDetails,
    Pick<CollectorRequest, "scale" | "showingId" | "commentId" | "onStored" | "onDelivered"> {
  readonly collectors: ReadonlyArray<Collector>
  readonly outlet: Outlet
  readonly facts: Facts
  readonly step?: Step
}

export interface CollectorChain {
  /** Lets a collector take up the work that an earlier launch left. */
  start(collector: Collector): void
  /** Has a collector give up what waits for the user who is leaving. */
  reset(collector: Collector): Guarded<void>
  available(collectors: ReadonlyArray<Collector>, facts: Facts): Effect.Effect<Array<Collector>>
  /**
   * Never waits before the first collector, which must run within the user's click. `by` is the one
   * that succeeded, or that was cut short and may have.
   */
  collect(delivery: Delivery): Effect.Effect<Collection & { readonly by?: Collector }>
  /** The user has cancelled the comment box. A collector may still want the stars. */
  skipComment(delivery: Delivery): void
  /** The end of a delivery that did not succeed. */
  failure(delivery: Delivery): Collection
}

const nameOf = (collector: Collector) => `Collector "${collector.name}"`

export const isCommentBox = ({ kind }: Collector): boolean => kind === "comment"

/** What the first comment collector wants of the box. */
export const boxSettingsOf = (
  collectors: ReadonlyArray<Collector>,
): Pick<PromptState, "maxCommentLength" | "asksForContact"> => {
  const { maxCommentLength, asksForContact } = collectors.find(isCommentBox) ?? {}
  return { maxCommentLength, asksForContact }
}

export const makeCollectorChain = (
  guard: Guard,
  hosts: CollectorHosts,
  openLink: (url: string) => Promise<boolean>,
): CollectorChain => {
  const hostFor = (collector: Collector) => hosts.make("collector", nameOf(collector))

  const isAvailable = (collector: Collector, facts: Facts) => {
    const asked = attempt(() => collector.available?.(facts))
    return guard.run("collector", nameOf(collector), asked).pipe(Effect.orElseSucceed(() => false))
  }

  const tryOne = (collector: Collector, delivery: Delivery) => {
    const { facts, outlet, rating, comment, contact, scale, showingId, commentId, onStored, onDelivered } =
      delivery
    const answer = {
      facts,
      outlet,
      rating,
      comment,
      contact,
      scale,
      showingId,
      commentId,
      onStored,
      onDelivered,
    }
    const collecting = attemptAbortable((signal) => {
      const open = async (url: string) => !signal.aborted && openLink(url)
      return collector.collect({ ...hostFor(collector), ...answer, signal, open })
    })
    return guard.run("collector", nameOf(collector), collecting).pipe(
      Effect.match({
        onSuccess: (isCollected) => (isCollected ? "collected" : "failed"),
        onFailure: ({ code }) => code,
      }),
    )
  }

  const failure = ({ collectors, facts }: Delivery): Collection => {
    const withFallback = collectors.find((collector) => collector.fallback)
    const fallback =
      withFallback && guard.call("collector", nameOf(withFallback), () => withFallback.fallback?.(facts))
    return { outcome: "failed", fallback }
  }

  return {
    start: (collector) => {
      const starting = attempt(() => collector.start?.(hostFor(collector)))
      guard.fork(guard.run("collector", nameOf(collector), starting, Infinity))
    },

    reset: (collector) =>
      guard.run(
        "collector",
        nameOf(collector),
        attempt(() => collector.reset?.(hostFor(collector))),
      ),

    skipComment: (delivery) => {
      const collector = delivery.collectors.find(isCommentBox)
      if (delivery.rating !== undefined && collector?.takesRatingAlone)
        guard.fork(tryOne(collector, delivery))
    },

    available: Effect.fnUntraced(function* (collectors, facts) {
      const available: Array<Collector> = []
      for (const collector of collectors) {
        if (!collector.available || (yield* isAvailable(collector, facts))) available.push(collector)
      }
      return available
    }),

    collect: Effect.fnUntraced(function* (delivery) {
      const { collectors, outlet, comment, step } = delivery
      // A flow that is at the comment box has already tried those before it.
      const first = step === "comment" ? collectors.findIndex(isCommentBox) : 0

      const giveUp = () => {
        const names = collectors.map(({ name }) => name).join(", ") || "none available"
        guard.report(new AmplifyError("collector", `No ${outlet} collector succeeded (${names})`))
        return failure(delivery)
      }

      for (const collector of collectors.slice(first)) {
        if (isCommentBox(collector) && !comment) return { outcome: "needs-comment" }
        const result = yield* tryOne(collector, delivery)
        if (result === "collected") return { outcome: "collected", by: collector }
        // It may have opened something already, so nothing else may.
        if (result === "timeout") return { ...giveUp(), by: collector }
        if (result === "disposed") return failure(delivery)
      }
      return giveUp()
    }),

    failure,
  }
}
