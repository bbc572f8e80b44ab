// Adds events that were counted elsewhere to a history.
import { MAX_DAYS, MAX_RECENT } from "../base/limits.js"
import { makeRoom } from "./changes.js"
import { edit, type EventRecord, eventsOf, type History, latest } from "./history.js"
import { receiptOf, recordReceipt } from "./receipts.js"

/**
 * Events and days of use on their way into a history. A writer numbers its parcels upwards from 1.
 *
 * For Amplify's own packages; apps do not need it.
 */
export interface Parcel extends Pick<History, "events" | "days"> {
  readonly writer: string
  readonly sequence: number
}

const combine = (a: EventRecord, b: EventRecord): EventRecord => {
  const last = b.lastAt >= a.lastAt ? b : a
  return {
    ...last,
    count: a.count + b.count,
    firstAt: Math.min(a.firstAt, b.firstAt),
    versionCount: a.versionName === b.versionName ? a.versionCount + b.versionCount : last.versionCount,
    recent: latest([...a.recent, ...b.recent], MAX_RECENT),
  }
}

/**
 * Adds a parcel to a history, unless it is in there already. `onRefused` hears of an event for which there is no room.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const mergeParcel = (
  history: History,
  parcel: Parcel,
  onRefused?: (event: string) => void,
): History =>
  receiptOf(history, parcel.writer) >= parcel.sequence
    ? history
    : edit(history, (draft) => {
        for (const [event, record] of eventsOf(parcel)) {
          const known = draft.events[event]
          if (makeRoom(draft, event, record.lastAt))
            draft.events[event] = known ? combine(known, record) : record
          else onRefused?.(event)
        }
        draft.days = latest(new Set([...draft.days, ...parcel.days]), MAX_DAYS)
        recordReceipt(draft, parcel.writer, parcel.sequence)
      })
