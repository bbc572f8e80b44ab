// One write holds this instance's changes, those that closed pages left in the journal, and a stand-in's notes.
import type { Note } from "../notes/notebook.js"
import type { Change } from "./change.js"
import type { Batch } from "./journal.js"

/** A history's receipts say which of a writer's numbers it has already. */
export interface NumberedChange {
  readonly writer: string
  readonly sequence: number
  readonly change: Change
  /** The note that it comes from, if any. */
  readonly note?: Note
}

export const changesOfBatch = ([writer, confirmed, changes]: Batch): Array<NumberedChange> =>
  changes.map((change, index) => ({ writer, sequence: confirmed + index + 1, change }))

export const changeOfNote = (note: Note): NumberedChange => ({
  writer: note.writer,
  sequence: note.order,
  change: note,
  note,
})

/** Each list keeps its own order, whatever the clock did. At equal times, the first list goes first. */
export const mergeByTime = (
  first: ReadonlyArray<NumberedChange>,
  second: ReadonlyArray<NumberedChange>,
): Array<NumberedChange> => {
  const merged: Array<NumberedChange> = []
  let taken = 0
  for (const next of second) {
    while (taken < first.length && first[taken]!.change.at <= next.change.at) merged.push(first[taken++]!)
    merged.push(next)
  }
  return [...merged, ...first.slice(taken)]
}
