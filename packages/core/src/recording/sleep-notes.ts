// The engine's side of a dormant stand-in's notebook, from which it takes the notes in.
import * as Effect from "effect/Effect"
import type { Facts } from "../base/facts.js"
import { isName } from "../base/limits.js"
import { areNumbers } from "../history/codec.js"
import type { History } from "../history/history.js"
import { takeHandover } from "../notes/handover.js"
import {
  LAST_ORDER,
  type Note,
  type Notebook,
  notebookOf,
  NOTES,
  notesIn,
  voidWakeCondition,
} from "../notes/notebook.js"
import type { Guarded } from "../runtime/guard.js"
import type { StorageService } from "../services/storage.js"

export interface SleepNotes {
  readonly notebook: Notebook
  /** The stand-in that loaded this engine, if one did. It has noted the page's arrival already. */
  readonly standIn?: string
  /** Other devices add events to this history too, unseen by any stand-in here. */
  readonly isShared: boolean
}

/** Gives nothing where the app has no stand-in. */
export const openSleepNotes = (
  storage: Guarded<StorageService>,
  namespace: string,
): Guarded<SleepNotes | undefined> => {
  let standIn: string | undefined
  return Effect.map(storage, ({ user, journal }) => {
    const notebook = notebookOf({ namespace, user })
    standIn ??= takeHandover(notebook)
    // A site may run the engine eagerly on some pages. One on another storage, as in a demo, must not take the notes.
    const isOnSameSite = !!journal && !!notebook.read(LAST_ORDER)
    return standIn || isOnSameSite ? { notebook, standIn, isShared: user !== undefined } : undefined
  })
}

const isValid = ({ at, order, writer, event = "none", app }: Note) =>
  areNumbers([at, order]) && [writer, event, app ? app.versionName : "none"].every(isName)

/** The notes to store, and the names to remove afterwards. Those include the garbled ones. */
export const takeStock = (notebook: Notebook): { notes: Array<Note>; names: Array<string> } => ({
  // The names come first, so that a note which another tab adds in between is not removed unread.
  names: notebook.names(NOTES),
  notes: notesIn(notebook).filter(isValid),
})

/** The condition counted these notes. Without them it would sleep too long, if the page ended before the next is written. */
export const removeStoredNotes = (notebook: Notebook, names: ReadonlyArray<string>): void => {
  voidWakeCondition(notebook)
  for (const name of names) notebook.write(name)
}

/** Where a note has no version, an earlier page is taken to have had the version that the history saw last. */
export const factsAt = ({ app, writer }: Note, history: History, facts: Facts, standIn?: string): Facts => {
  const { versionName, versionCode } = app ?? history
  const isCurrent = versionName === undefined || (!app && writer === standIn)
  return isCurrent ? facts : { ...facts, app: { ...facts.app, versionName, versionCode } }
}
