// Whether the user is there, and whether this is a pause in what they do.
import type { Guard } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"

/** A launch or a return is no moment for the native sheet, whatever the app tracks then. */
const WAIT_AFTER_ARRIVAL_MS = 10_000
const WAIT_AFTER_ACTIVITY_MS = 3000

type PresenceState =
  /** The platform has not been asked yet. */
  | "unknown"
  /** It has said nothing, which counts as in front from the first thing that the app does. */
  | "unstated"
  | "in-use"
  /** In front, but in another's page, where being seen is no use of the app. */
  | "in-view"
  | "background"

export interface Presence {
  set(state: PresenceState): void
  /** Notes that the platform has had the chance to say where the user is. */
  notePlatformWatched(): void
  assumeInUseIfUnstated(): void
  isInFront(): boolean
  /** Notes that the user has just done something. */
  noteActivity(): void
  setTyping(isTyping: boolean): void
  /** Milliseconds until the next pause in use, if nothing else happens. It is infinite during typing. */
  untilPause(): number
  /** Calls back each time that the platform says that the app is in use, even twice in a row. */
  onUse(listener: (isAtStart: boolean) => void): void
  onLeave(listener: () => void): void
  onChange(listener: () => void): void
}

export const makePresence = (guard: Guard): Presence => {
  const { now } = guard
  const useListeners = makeListeners<[isAtStart: boolean]>(guard)
  const leaveListeners = makeListeners(guard)
  const changeListeners = makeListeners(guard)
  let state: PresenceState = "unknown"
  let arrivedAt = now()
  let activeAt = arrivedAt
  let isTyping = false

  const set = (next: PresenceState) => {
    const previous = state
    state = next
    if (next !== previous) arrivedAt = now()
    if (next === "in-use") useListeners.notify(previous === "unknown")
    else if (previous === "in-use") leaveListeners.notify()
    if (next !== previous) changeListeners.notify()
  }

  // A clock that was set back must not put the pause off.
  const remaining = (wait: number, since: number) => wait - Math.abs(now() - since)

  return {
    set,
    notePlatformWatched: () => {
      if (state === "unknown") state = "unstated"
    },
    assumeInUseIfUnstated: () => {
      if (state === "unstated") set("in-use")
    },
    isInFront: () => state === "in-use" || state === "in-view",
    noteActivity: () => {
      activeAt = now()
    },
    setTyping: (next) => {
      const hasStopped = isTyping && !next
      isTyping = next
      if (!hasStopped) return
      activeAt = now()
      changeListeners.notify()
    },
    untilPause: () =>
      isTyping
        ? Infinity
        : Math.max(
            0,
            remaining(WAIT_AFTER_ARRIVAL_MS, arrivedAt),
            remaining(WAIT_AFTER_ACTIVITY_MS, activeAt),
          ),
    onUse: useListeners.add,
    onLeave: leaveListeners.add,
    onChange: changeListeners.add,
  }
}
