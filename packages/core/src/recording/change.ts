// Something that happened in the app, as data, so that another page can store it if this one closes first.
import { AmplifyError } from "../base/error.js"
import type { Facts } from "../base/facts.js"
import { MAX_EVENTS, NAME_RULE } from "../base/limits.js"
import {
  clear,
  makeRoom,
  recordActivity,
  recordEvent,
  recordForeground,
  recordLaunch,
} from "../history/changes.js"
import type { Draft } from "../history/history.js"
import { receiptOf, recordReceipt } from "../history/receipts.js"
import type { Guard } from "../runtime/guard.js"

export interface Change {
  /** A tracked event is a `use` if the user is there for it, and otherwise an `event`. The journal stores these names. */
  readonly kind: "launch" | "foreground" | "background" | "event" | "use" | "clear"
  /** When it happened, which may be long before it is stored. */
  readonly at: number
  readonly event?: string
  /** Marks the `launch` with which an instance starts, and its `foreground` if it starts in front. */
  readonly isArrival?: boolean
  /** Shared by the instances that saw the same occurrence, so that it counts once in a history. */
  readonly receipt?: readonly [writer: string, sequence: number]
}

export const eventRefused = (event: unknown, why: string): AmplifyError =>
  new AmplifyError(
    "event-refused",
    `The event "${typeof event === "string" ? event.slice(0, 40) : typeof event}" was refused: ${why}`,
  )

export const BAD_NAME = `its name must ${NAME_RULE}`
export const NO_ROOM = `a history holds ${MAX_EVENTS} distinct events`

export const applyChange = (
  draft: Draft,
  { kind, at, event, receipt }: Change,
  facts: Facts,
  guard: Guard,
  eventsToKeep: ReadonlyArray<string>,
): void => {
  if (kind === "clear") clear(draft)
  if (kind === "launch") recordLaunch(draft, at, facts)
  if (kind === "foreground") recordForeground(draft, at, facts.app)
  if (kind === "background" || kind === "use") recordActivity(draft, at)
  // What is left is a tracked event, of the kind `event` or `use`.
  if (!event) return
  if (receipt) {
    const [writer, sequence] = receipt
    if (receiptOf(draft, writer) >= sequence) return
    recordReceipt(draft, writer, sequence)
  }
  if (makeRoom(draft, event, at, eventsToKeep)) recordEvent(draft, event, at, facts.app)
  else guard.report(eventRefused(event, NO_ROOM))
}
