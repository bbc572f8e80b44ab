// Tells dormant stand-ins when to load the engine again. It does nothing in an app that has none.
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Candidate, Decisions } from "../deciding/decisions.js"
import { voidWakeCondition, WAKE_CONDITION, type WakeCondition } from "../notes/notebook.js"
import type { Change } from "../recording/change.js"
import type { SleepNotes } from "../recording/sleep-notes.js"
import type { WaitingMarks } from "../recording/waiting-marks.js"
import type { Requirement } from "../rules/requirements.js"
import { type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"

export interface WakeConditions {
  /** Voids the condition if it counts on a change that is not stored yet. The page may end before the next one is written. */
  beforeStoring(change: Change): void
  /** Writes the condition for the history as it is now. */
  update(): void
  /** Ends when the last update has. */
  readonly flush: Effect.Effect<void>
}

const EVENT_OF: Partial<Record<Change["kind"], string>> = {
  foreground: "APP_SESSION_STARTED",
  launch: "APP_UPDATED",
}

const countsOn = (requirement: Requirement, event?: string) =>
  requirement.some(
    (milestone) => typeof milestone !== "number" && (event === undefined || milestone[0] === event),
  )

interface Needs {
  readonly guard: Guard
  readonly sleepNotes: Guarded<SleepNotes | undefined>
  readonly marks: WaitingMarks
  readonly decisions: Decisions
  readonly candidate: Guarded<Candidate>
}

export const makeWakeConditions = ({
  guard,
  sleepNotes,
  marks,
  decisions,
  candidate,
}: Needs): WakeConditions => {
  let opened: SleepNotes | undefined
  let written: WakeCondition | undefined
  let changes = 0
  let isOutdated = false
  let updating: Fiber.Fiber<unknown> | undefined

  const write = Effect.fnUntraced(function* ({ notebook, isShared }: SleepNotes) {
    const changesBefore = changes
    const current = yield* candidate
    const { requirements, history } = yield* decisions.requirements(current)
    // The write of the newer change brings another update.
    if (changes !== changesBefore) return
    if (marks.isAnythingWaiting(notebook)) return voidWakeCondition(notebook)
    const { app } = current.facts
    const isHistoryCurrent =
      history.versionName === app.versionName && history.versionCode === app.versionCode
    written = {
      at: guard.now(),
      requirements: isShared ? requirements.filter((each) => !countsOn(each)) : requirements,
      activeAt: history.activeAt,
      versionName: isHistoryCurrent ? app.versionName : undefined,
    }
    notebook.write(WAKE_CONDITION, written)
  })

  const updateUntilCurrent = Effect.gen(function* () {
    while (isOutdated) {
      isOutdated = false
      const notes = (opened = yield* sleepNotes)
      if (notes)
        yield* write(notes).pipe(Effect.onError(() => Effect.sync(() => voidWakeCondition(notes.notebook))))
    }
  }).pipe(withSafeAnswer(undefined))

  return {
    beforeStoring: ({ kind, event = EVENT_OF[kind] }) => {
      // Leaving brings no prompt nearer, and as a rule is never stored.
      if (kind === "background") return
      changes++
      const isCountedOn = !written || !event || written.requirements.some((each) => countsOn(each, event))
      if (opened && isCountedOn) voidWakeCondition(opened.notebook)
    },
    update: () => {
      isOutdated = true
      if (!updating || updating.pollUnsafe()) updating = guard.fork(updateUntilCurrent)
    },
    flush: Effect.suspend(() => (updating ? Effect.asVoid(Fiber.await(updating)) : Effect.void)),
  }
}
