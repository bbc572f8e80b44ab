// The batches of events that a device has yet to deliver. Core and the stored fields call a batch a `Parcel`.
//
// A batch gets its ID (writer and sequence) in the write that stores its events, and never changes after that.
// So a backup or a copy of the device holds the same batches under the same IDs, and since each launch is a
// writer of its own, what either adds later has other IDs.
import type { History } from "@amplify/core"
import { mergeParcel, type Parcel } from "@amplify/core/adapter"
import { deviceEvents, userEvents } from "./ownership.js"

/** Beyond this, events add up in the history until there is room, so that a long time offline costs no space. */
const MAX_WAITING = 200
/** The writers whose receipts a history keeps. */
const MAX_RECEIPTS = 64

/** A history on the device. Its user events and days are those that are not in a batch yet. */
export interface DeviceHistory extends History {
  readonly parcels?: ReadonlyArray<Parcel>
  /** Whether the server has heard from this device. */
  readonly hasSynced?: boolean
  /** The first release's only batch. */
  readonly parcel?: Parcel
}

const hasEvents = ({ events }: Pick<Parcel, "events">) => Object.keys(events).length > 0

const isEmpty = (batch: Parcel) => !hasEvents(batch) && batch.days.length === 0

export const waitingIn = ({ parcel: legacy, parcels: batches = [] }: DeviceHistory): ReadonlyArray<Parcel> =>
  legacy && !isEmpty(legacy) ? [legacy, ...batches] : batches

export const withWaiting = (history: DeviceHistory, batches: ReadonlyArray<Parcel>): DeviceHistory => ({
  ...history,
  parcel: undefined,
  parcels: batches,
})

export const isSameBatch = (a: Parcel, b: Parcel): boolean =>
  a.writer === b.writer && a.sequence === b.sequence

export const hasUnbatchedEvents = (history: DeviceHistory): boolean =>
  hasEvents({ events: userEvents(history) })

export interface Batcher {
  readonly writer: string
  /** Moves a history's user events into a new batch. Days stay, since they can be merged any number of times. */
  batchEvents(history: DeviceHistory): DeviceHistory
}

export const makeBatcher = (): Batcher => {
  const writer = Math.random().toString(36).slice(2)
  let sequence = 0
  return {
    writer,
    batchEvents: (history) => {
      const waiting = waitingIn(history)
      if (!hasUnbatchedEvents(history) || waiting.length >= MAX_WAITING) return history
      const batch = { writer, sequence: ++sequence, events: userEvents(history), days: [] }
      return withWaiting({ ...history, events: deviceEvents(history) }, [...waiting, batch])
    },
  }
}

/** Once a writer's receipt may have been pushed out, the times in its batch still show if it is there. */
const isAlreadyMerged = ({ receipts, events }: History, batch: Parcel) =>
  receipts.length >= MAX_RECEIPTS &&
  !receipts.some(([writer]) => writer === batch.writer) &&
  Object.entries(batch.events).some(
    ([event, record]) => record && events[event]?.recent.includes(record.lastAt),
  )

/** Adds batches to a user's history, each once. Those of the `running` writer cannot be old. */
export const mergeBatches = (
  history: History,
  batches: ReadonlyArray<Parcel>,
  running: string,
  onRefused: (event: string) => void,
): History =>
  batches
    .filter((batch) => batch.writer === running || !isAlreadyMerged(history, batch))
    .reduce((merged, batch) => mergeParcel(merged, batch, onRefused), history)
