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
import { NOTES } from "../notes/notebook.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"
import type { StorageService } from "../services/storage.js"
import { applyChange, type Change } from "./change.js"
import { type Batch, parseBatch, writerJournal } from "./journal.js"
import { changeOfNote, changesOfBatch, mergeByTime, type NumberedChange } from "./numbered-changes.js"
import { factsAt, removeStoredNotes, type SleepNotes, takeStock } from "./sleep-notes.js"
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
  /** Ends when every change added so far is stored, and all that other pages have left in the journal or the notebook. */
  readonly flush: Guarded<void>
  /** True when storage is failing and too much waits for it. */
  isFull(): boolean
  /** Calls back for each change as it is added. */
  onAdded(listener: (change: Change) => void): void
  /** Calls back after each write, and says whether it included the changes of other pages. */
  onStored(listener: (hasStoredOthers: boolean) => void): void
}

interface Needs {
  readonly guard: Guard
  readonly namespace: string
  readonly storage: Guarded<StorageService>
  readonly openHistory: Guarded<OpenHistory>
  readonly sleepNotes: Guarded<SleepNotes | undefined>
  /** The events that must keep their place in a full history. */
  readonly eventsInRules: () => ReadonlyArray<string>
}

export const makePendingChanges = (needs: Needs): PendingChanges => {
  const { guard, namespace, storage, openHistory, sleepNotes, eventsInRules } = needs
  const writer = newWriter()
  const addedListeners = makeListeners<[Change]>(guard)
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

  /** Applies those of the changes that the history has no receipt for. */
  const applyAll = (
    history: History,
    all: ReadonlyArray<NumberedChange>,
    facts: Facts,
    standIn?: string,
  ): History => {
    const isConfirmed = (each: NumberedChange) => each.writer === writer && each.sequence <= confirmed
    const fresh = all.filter((each) => !isConfirmed(each) && each.sequence > receiptOf(history, each.writer))
    if (fresh.length === 0) return history
    return edit(history, (draft) => {
      const eventsToKeep = eventsInRules()
      followClock(draft, guard.now())
      for (const { change, note, writer: from } of fresh) {
        // The user arrived when the stand-in did, which may be long before the engine.
        if (standIn && from === writer && change.isArrival) continue
        applyChange(draft, change, note ? factsAt(note, draft, facts, standIn) : facts, guard, eventsToKeep)
      }
      const lastSequences = new Map(fresh.map((each) => [each.writer, each.sequence]))
      for (const [name, sequence] of lastSequences) recordReceipt(draft, name, sequence)
    })
  }

  const write = Effect.gen(function* () {
    const { stored, facts } = yield* openHistory
    const journal = yield* openJournal
    const { notebook, standIn } = (yield* sleepNotes) ?? {}
    const { notes = [], names = [] } = notebook ? takeStock(notebook) : {}
    const others = journal.othersEntries()
    const journalled = [...others.map(parseBatch), ownBatch()].flatMap(changesOfBatch)
    const all = mergeByTime(notes.map(changeOfNote), journalled)
    const last = addedSoFar()

    const onlyAdds = all.every(({ change }) => change.kind !== "clear")
    if (!onlyAdds) yield* stored.dropDamaged
    yield* stored.update((history) => applyAll(history, all, facts, standIn), onlyAdds)

    // A later write may have been confirmed first, and then there is nothing left to remove.
    confirmed += pending.splice(0, Math.max(0, last - confirmed)).length
    journal.removeStored(others)
    if (notebook && names.length > 0) removeStoredNotes(notebook, names)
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
    // A write that was under way may have begun before the latest notes.
    const notes = yield* sleepNotes
    if (notes?.notebook.names(NOTES).length) yield* Fiber.join(startWrite())
  })

  return {
    add: (change) => {
      pending.push(change)
      addedListeners.notify(change)
    },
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
          const own = changesOfBatch(ownBatch())
          stored.updateSync((history) => applyAll(history, own, facts))
        }),
      )
    },
    flush,
    isFull: () => isFailing && pending.length >= MAX_PENDING_CHANGES,
    onAdded: addedListeners.add,
    onStored: storedListeners.add,
  }
}
