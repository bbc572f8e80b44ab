// Marks the outboxes and the draft that hold something, so that the next dormant page loads the engine for them.
import * as Effect from "effect/Effect"
import { DAY } from "../history/history.js"
import { type Notebook, voidWakeCondition, WAITING } from "../notes/notebook.js"
import type { Guard, Guarded } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"
import type { SleepNotes } from "./sleep-notes.js"

/** No outbox keeps anything for longer, so an older mark is that of a collector which the app has dropped. */
const LONGEST_WAIT_MS = 31 * DAY

export interface WaitingMarks {
  readonly mark: (name: string, isWaiting: boolean) => void
  isAnythingWaiting(notebook: Notebook): boolean
  /** Calls back when something has stopped waiting. */
  onCleared(listener: () => void): void
}

export const makeWaitingMarks = (guard: Guard, sleepNotes: Guarded<SleepNotes | undefined>): WaitingMarks => {
  const clearedListeners = makeListeners(guard)

  const mark = (notebook: Notebook, name: string, isWaiting: boolean) => {
    if (isWaiting) {
      notebook.write(name, guard.now())
      voidWakeCondition(notebook)
    } else if (notebook.read(name)) {
      notebook.write(name)
      clearedListeners.notify()
    }
  }

  return {
    mark: (name, isWaiting) =>
      void guard.fork(
        Effect.map(sleepNotes, (notes) => notes && mark(notes.notebook, WAITING + name, isWaiting)),
      ),
    isAnythingWaiting: (notebook) =>
      notebook.names(WAITING).some((name) => guard.now() - Number(notebook.read(name)) < LONGEST_WAIT_MS),
    onCleared: clearedListeners.add,
  }
}
