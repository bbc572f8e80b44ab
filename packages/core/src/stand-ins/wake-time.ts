// When a dormant stand-in must load the engine.
import { SESSION_GAP } from "../base/limits.js"
import { type Note, type Notebook, notesIn, WAKE_CONDITION, type WakeCondition } from "../notes/notebook.js"
import type { Milestone } from "../rules/requirements.js"

/** A week. Changed rules reach a user within this time. */
const LONGEST_SLEEP_MS = 604_800_000
/** Each page takes one of a history's 64 receipts, which must last until its notes are removed. */
const MOST_PAGES = 40
const MOST_NOTES = 500

/** The events that the notes will add to the history. */
const eventsIn = (notes: ReadonlyArray<Note>, { activeAt = -Infinity }: WakeCondition) =>
  notes.map(({ kind, at, event }) => {
    const startsSession = kind === "foreground" && at - activeAt >= SESSION_GAP
    if (kind !== "event" && kind !== "launch") activeAt = at
    return startsSession ? "APP_SESSION_STARTED" : event
  })

/** The time from which the engine is needed, if nothing more is noted. It may have passed. */
export const wakeTime = (notebook: Notebook, loadInFirstSession?: boolean): number => {
  const now = Date.now()
  const notes = notesIn(notebook)
  const pages = notes.filter(({ kind }) => kind === "launch")

  // Until the engine has run once, it is wanted for the visitor's second session.
  const condition = notebook.read<WakeCondition>(WAKE_CONDITION) ?? {
    at: notes[0]?.at ?? now,
    requirements: loadInFirstSession ? [] : [[["APP_SESSION_STARTED", 2]]],
  }
  const isPiledUp = pages.length >= MOST_PAGES || notes.length >= MOST_NOTES
  const isClockSound = condition.at <= now
  if (isPiledUp || !isClockSound) return now

  try {
    const events = eventsIn(notes, condition)
    const hasNewVersion = notes.some(({ app }) => app && app.versionName !== condition.versionName)
    const timeOf = (milestone: Milestone) => {
      if (typeof milestone === "number") return milestone
      const [event, count] = milestone
      const isReached =
        event === "APP_UPDATED" ? hasNewVersion : events.filter((each) => each === event).length >= count
      return isReached ? now : Infinity
    }
    const promptPossibleAt = Math.max(
      ...condition.requirements.map((anyOf) => Math.min(...anyOf.map(timeOf))),
    )
    return Math.min(promptPossibleAt, condition.at + LONGEST_SLEEP_MS)
  } catch {
    // The condition is garbled, or from a newer Amplify.
    return now
  }
}
