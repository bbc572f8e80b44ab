// The changes that are not stored yet. They are numbered, written in batches and kept until a write
// is confirmed. The history's receipts make each count once, however often and by whomever it is written.
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type { AmplifyError } from "../base/error.js"
import type { Facts } from "../base/facts.js"
import { MAX_JOURNAL_ENTRIES, MAX_PENDING_CHANGES } from "../base/limits.js"
import { followClock } from "../history/clock.js"
import { edit, type History } from "../history/history.js"
import { newWriter, receiptOf, recordReceipt } from "../history/receipts.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"
import type { StorageService } from "../services/storage.js"
import { applyChange, type Change } from "./change.js"
import { type Batch, parseBatch, writerJournal } from "./journal.js"
import type { OpenHistory } from "./stored-history.js"

export interface PendingChanges {
  /** Holds a change until the next write. */
  add(change: Change): void
  /** Writes once the running code has returned, so that a burst makes one write. */
  writeSoon(): void
  /** Starts a write before it returns, even while another is under way. */
  writeNow(): void
  /** Finishes a write before it returns, where the storage can. */
  writeSync(): void
  /** Ends when every change added so far is stored, and all that a closed page left in the journal. */
  readonly flush: Guarded<void>
  /** True when storage is failing and too much waits for it. */
  isFull(): boolean
  /** Calls back after each write, and says whether it included the changes of other pages. */
  onStored(listener: (hasStoredOthers: boolean) => void): void
}

interface Needs {
  readonly guard: Guard
  readonly namespace: string
  readonly storage: Guarded<StorageService>
  readonly openHistory: Guarded<OpenHistory>
  /** The events that must keep their place in a full history. */
  readonly eventsInRules: () => ReadonlyArray<string>
}

export const makePendingChanges = (needs: Needs): PendingChanges => {
  const { guard, namespace, storage, openHistory, eventsInRules } = needs
  const writer = newWriter()
  const storedListeners = makeListeners<[hasStoredOthers: boolean]>(guard)
  const pending: Array<Change> = []
  /** How many of this writer's changes are known to be stored. */
  let confirmed = 0
  let lastWrite: Fiber.Fiber<void, AmplifyError> | undefined
  let isFailing = false
  let isScheduled = false

  const addedSoFar = () => confirmed + pending.length
  const ownBatch = (): Batch => [writer, confirmed, [...pending]]
  const openJournal = Effect.map(storage, ({ journal }) => writerJournal(guard, journal, namespace, writer))

  const updateJournal = Effect.map(openJournal, (journal) => {
    // Leaving alone is not worth keeping: a tab that stays open and is reloaded each day would have one session for ever.
    const isWorthKeeping = pending.some(({ kind }) => kind !== "background")
    const hasRoom = () => journal.othersEntries().length < MAX_JOURNAL_ENTRIES
    journal.writeOwn(isWorthKeeping && hasRoom() ? ownBatch() : undefined)
    return journal
  })

  /** Applies those changes of a batch that the history has no receipt for. */
  const applyBatch = (
    history: History,
    [batchWriter, confirmedBefore, changes]: Batch,
    facts: Facts,
  ): History => {
    const alreadyStored = Math.max(
      batchWriter === writer ? confirmed : confirmedBefore,
      receiptOf(history, batchWriter),
    )
    const last = confirmedBefore + changes.length
    if (alreadyStored >= last) return history
    return edit(history, (draft) => {
      const eventsToKeep = eventsInRules()
      followClock(draft, guard.now())
      for (const change of changes.slice(alreadyStored - confirmedBefore))
        applyChange(draft, change, facts, guard, eventsToKeep)
      recordReceipt(draft, batchWriter, last)
    })
  }

  const write = Effect.gen(function* () {
    const { stored, facts } = yield* openHistory
    const journal = yield* openJournal
    const others = journal.othersEntries()
    const batches = [...others.map(parseBatch), ownBatch()]
    const last = addedSoFar()

    const onlyAdds = batches.every(([, , changes]) => changes.every(({ kind }) => kind !== "clear"))
    if (!onlyAdds) yield* stored.dropDamaged
    yield* stored.update(
      (history) => batches.reduce((before, batch) => applyBatch(before, batch, facts), history),
      onlyAdds,
    )

    // A later write may have been confirmed first, and then there is nothing left to remove.
    confirmed += pending.splice(0, Math.max(0, last - confirmed)).length
    journal.removeStored(others)
    yield* updateJournal
    storedListeners.notify(others.length > 0)
  })

  const startWrite = () => {
    const fiber = guard.fork(write)
    fiber.addObserver((exit) => (isFailing = Exit.isFailure(exit)))
    lastWrite = fiber
    return fiber
  }

  const joinOrStartWrite = Effect.suspend(() =>
    Fiber.join(lastWrite && !lastWrite.pollUnsafe() ? lastWrite : startWrite()),
  )

  const flush = Effect.gen(function* () {
    const last = addedSoFar()
    const journal = yield* updateJournal
    if (journal.othersEntries().length > 0) yield* joinOrStartWrite
    while (confirmed < last) yield* joinOrStartWrite
  })

  return {
    add: (change) => void pending.push(change),
    writeSoon: () => {
      if (isScheduled || guard.isReporting()) return
      isScheduled = true
      void Promise.resolve().then(() => {
        isScheduled = false
        guard.fork(flush)
      })
    },
    writeNow: () => {
      guard.fork(updateJournal)
      startWrite()
    },
    writeSync: () => {
      guard.fork(
        Effect.map(openHistory, ({ stored, facts }) => {
          const batch = ownBatch()
          stored.updateSync((history) => applyBatch(history, batch, facts))
        }),
      )
    },
    flush,
    isFull: () => isFailing && pending.length >= MAX_PENDING_CHANGES,
    onStored: storedListeners.add,
  }
}
