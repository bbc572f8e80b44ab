// `reset()` and `dispose()`: the ways in which a user's data, or the instance itself, comes to an end.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { type CollectorChain, isCommentBox } from "../collecting/collector-chain.js"
import type { CollectorHosts } from "../collecting/collector-hosts.js"
import type { Reporting } from "../collecting/reporting.js"
import type { Presence } from "../deciding/presence.js"
import type { StartGate } from "../deciding/start-gate.js"
import type { CurrentPrompt } from "../prompting/current-prompt.js"
import type { CommentDrafts } from "../recording/comment-drafts.js"
import { eraseNamespace } from "../recording/erasure.js"
import type { PendingChanges } from "../recording/pending-changes.js"
import type { Tracker } from "../recording/tracker.js"
import { type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { Collector } from "../services/collector.js"
import type { Connection } from "./connection.js"

interface Needs {
  readonly guard: Guard
  readonly namespace: string
  readonly connection: Connection
  readonly presence: Presence
  readonly gate: StartGate
  readonly pending: PendingChanges
  readonly tracker: Tracker
  readonly drafts: CommentDrafts
  readonly hosts: CollectorHosts
  readonly chain: CollectorChain
  readonly collectors: Guarded<ReadonlyArray<Collector>>
  readonly reporting: Reporting
  readonly current: CurrentPrompt
  readonly flush: Effect.Effect<boolean>
  /** Closes the platform and the storage. */
  readonly release: Effect.Effect<void>
}

interface Leaving {
  readonly reset: Guarded<boolean>
  shutDown(shouldErase?: boolean): Promise<void>
}

export const makeLeaving = (needs: Needs): Leaving => {
  const { guard, namespace, connection, pending, drafts, hosts, current } = needs

  /** Gives up the draft, and the comments and results that wait to be sent. */
  const dropUnsent = Effect.gen(function* () {
    const collectors = yield* needs.collectors
    if (collectors.some(isCommentBox)) drafts.discard()
    for (const collector of collectors) yield* needs.chain.reset(collector)
    yield* needs.reporting.reset
    yield* drafts.flush
  })

  const erase = Effect.gen(function* () {
    // A collector that fails must not keep the rest from being erased.
    yield* dropUnsent.pipe(withSafeAnswer(undefined))
    yield* needs.flush
    yield* eraseNamespace(guard, yield* connection.storage, namespace, hosts.usedNames)
  }).pipe(withSafeAnswer(undefined))

  return {
    reset: Effect.gen(function* () {
      current.hide()
      needs.tracker.reset(needs.presence.isInFront())
      // A collector that fails must not keep the history from being forgotten.
      const forgetting = guard.fork(pending.flush)
      yield* dropUnsent
      yield* Fiber.join(forgetting)
      return true
    }),

    shutDown: async (shouldErase) => {
      current.hide()
      needs.gate.cancelRetry()
      connection.unwatch()
      hosts.endWaits()
      await guard.promise(shouldErase ? erase : Effect.asVoid(needs.flush))
      await guard.close(needs.release)
    },
  }
}
