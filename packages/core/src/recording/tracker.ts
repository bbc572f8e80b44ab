// Turns what happens in the app into changes to its history.
import { type EventName, isBuiltIn, type PromptEvent } from "../base/events.js"
import { isName } from "../base/limits.js"
import { newWriter } from "../history/receipts.js"
import { BAD_NAME, type Change, eventRefused } from "./change.js"
import type { Guard } from "../runtime/guard.js"
import type { PendingChanges } from "./pending-changes.js"

export interface Tracker {
  /** What happens in the background is counted, but is no use of the app. */
  track(event: EventName, isUse: boolean): void
  /** Starts the write before it returns: the next thing may be a link that leaves the app. */
  recordNow(events: ReadonlyArray<PromptEvent>): void
  /** `isArrival` says that the user was there already when the instance started. */
  foreground(isArrival: boolean): void
  background(): void
  crash(cause: unknown): void
  reset(isUse: boolean): void
}

const crashNumbers = new WeakMap<object, number>()
let crashWriter: string | undefined
let lastCrash = 0

export const makeTracker = (guard: Guard, pending: PendingChanges): Tracker => {
  const add = (kind: Change["kind"], event?: EventName, receipt?: Change["receipt"]) =>
    pending.add({ kind, at: guard.now(), event, receipt })
  const addSoon = (kind: Change["kind"], event?: EventName) => {
    add(kind, event)
    pending.writeSoon()
  }

  let lastHeard = lastCrash
  /** Hot reloading leaves earlier instances alive, and they all hear of a crash. One that hears it again counts it again. */
  const receiptFor = (cause: object): Change["receipt"] => {
    const number = crashNumbers.get(cause) ?? 0
    lastHeard = number > lastHeard ? number : ++lastCrash
    crashNumbers.set(cause, lastHeard)
    return [(crashWriter ??= newWriter()), lastHeard]
  }

  pending.add({ kind: "launch", at: guard.now(), isArrival: true })

  return {
    track: (event, isUse) => {
      if (!isName(event)) return guard.report(eventRefused(event, BAD_NAME))
      if (pending.isFull() && !isBuiltIn(event)) {
        pending.writeSoon()
        return guard.report(eventRefused(event, "storage keeps failing"))
      }
      guard.log(event)
      addSoon(isUse ? "use" : "event", event)
    },
    recordNow: (events) => {
      for (const event of events) add("event", event)
      if (events.length > 0) pending.writeNow()
    },
    foreground: (isArrival) => {
      pending.add({ kind: "foreground", at: guard.now(), ...(isArrival && { isArrival }) })
      pending.writeSoon()
    },
    background: () => addSoon("background"),
    crash: (cause) => {
      add("event", "APP_CRASHED", cause && typeof cause === "object" ? receiptFor(cause) : undefined)
      pending.writeSync()
    },
    reset: (isUse) => {
      add("clear")
      add("launch")
      if (isUse) add("foreground")
    },
  }
}
