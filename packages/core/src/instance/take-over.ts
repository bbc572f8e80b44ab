// What an instance does when a dormant stand-in has loaded it.
import * as Effect from "effect/Effect"
import { AmplifyError } from "../base/error.js"
import { takeHandover } from "../notes/handover.js"
import { nameOf, type Notebook, notesIn, voidWakeCondition } from "../notes/notebook.js"
import type { Guard } from "../runtime/guard.js"

const MISMATCH =
  "Give dormantAmplify the namespace and user of the set-up that it loads. Until then it cannot sleep"

interface Needs {
  readonly guard: Guard
  readonly flush: Effect.Effect<boolean>
  readonly track: (event: string) => void
  readonly notifySubscribers: () => void
}

export const makeTakeOver = ({
  guard,
  flush,
  track,
  notifySubscribers,
}: Needs): ((notebook: Notebook, writer: string) => void) => {
  /** Earlier pages' notes may be another user's, and stay where they are. This page's events are surely ours. */
  const recoverFromMismatch = (notebook: Notebook, writer: string) => {
    for (const note of notesIn(notebook).filter((each) => each.writer === writer)) {
      notebook.write(nameOf(note))
      if (note.event) track(note.event)
    }
    voidWakeCondition(notebook)
    guard.report(new AmplifyError("config", MISMATCH))
  }

  return (notebook, writer) =>
    void guard.fork(
      Effect.map(flush, (isStored) => {
        // Had it been this instance's notebook, storing would have taken the offer.
        if (isStored && takeHandover(notebook)) recoverFromMismatch(notebook, writer)
        notifySubscribers()
      }),
    )
}
