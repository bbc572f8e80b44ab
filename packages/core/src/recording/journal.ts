// The journal holds each instance's pending changes, so that another page can store them if this one closes first.
import { isName } from "../base/limits.js"
import { areNumbers, journalPrefix } from "../history/codec.js"
import type { Guard } from "../runtime/guard.js"
import type { Journal } from "../services/storage.js"
import type { Change } from "./change.js"

/** A writer's changes, which follow on from the `confirmed` ones. An entry of the journal is one batch as JSON. */
export type Batch = readonly [writer: string, confirmed: number, changes: ReadonlyArray<Change>]

export interface JournalEntry {
  readonly key: string
  readonly text: string
}

/** One writer's view of a namespace's journal. On a storage that has no journal, it is always empty. */
export interface WriterJournal {
  /** Replaces this writer's entry. Without a batch, it removes the entry. */
  writeOwn(batch: Batch | undefined): void
  /** Their pages may still be open. If so, the receipts tell those pages what has been stored for them. */
  othersEntries(): Array<JournalEntry>
  /** Removes entries that are stored now. One that its page has added to meanwhile stays. */
  removeStored(entries: ReadonlyArray<JournalEntry>): void
}

const isValid = ({ at, event = "none", receipt: [, sequence] = ["", 0] }: Change) =>
  areNumbers([at, sequence]) && isName(event)

/** A garbled entry has no changes, and so is removed like one that has been stored. */
export const parseBatch = ({ text }: JournalEntry): Batch => {
  try {
    const batch: Batch = JSON.parse(text)
    const [, confirmed, changes] = batch
    if (Number.isInteger(confirmed) && changes.every(isValid)) return batch
  } catch {
    // It is no JSON, or has another shape.
  }
  return ["", 0, []]
}

export const writerJournal = (
  guard: Guard,
  journal: Journal | undefined,
  namespace: string,
  writer: string,
): WriterJournal => {
  const prefix = journalPrefix(namespace)
  const ownKey = prefix + writer
  const set = (key: string, text?: string) => guard.call("storage", "Storage", () => journal?.set(key, text))

  const othersEntries = () => {
    const all = guard.call("storage", "Storage", () => journal?.entries(prefix)) ?? []
    return all.filter(([key]) => key !== ownKey).map(([key, text]) => ({ key, text }))
  }

  return {
    writeOwn: (batch) => set(ownKey, batch && JSON.stringify(batch)),
    othersEntries,
    removeStored: (stored) => {
      for (const { key, text } of othersEntries()) if (stored.some((entry) => entry.text === text)) set(key)
    },
  }
}
