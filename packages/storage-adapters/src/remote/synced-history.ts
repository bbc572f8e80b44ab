// One history, split between the device and the server. Additions are stored on the device first, and
// stay there in batches until the server has confirmed them.
import { AmplifyError, type History, type TextChange } from "@amplify/core"
import {
  type AbortableStorage,
  decodeHistory,
  emptyHistory,
  encodeHistory,
  type Parcel,
  withClockRepaired,
} from "@amplify/core/adapter"
import type { Endpoint } from "./endpoint.js"
import { userPartOf, viewFrom, withDevicePart } from "./ownership.js"
import {
  type DeviceHistory,
  hasUnbatchedEvents,
  isSameBatch,
  mergeBatches,
  type Batcher,
  waitingIn,
  withWaiting,
} from "./batches.js"

const MAX_DAYS = 365

export interface SyncedHistory {
  read(signal: AbortSignal): Promise<string | undefined>
  update(change: TextChange, signal: AbortSignal): Promise<void>
  append(change: TextChange, signal: AbortSignal): Promise<void>
  appendSync(change: TextChange): void
  /** Queues a batch from elsewhere. */
  take(batch: Parcel, signal: AbortSignal): Promise<unknown>
  /** Delivers what the device holds, if the last try did not. */
  retry(signal: AbortSignal): Promise<unknown>
}

interface Needs {
  readonly device: AbortableStorage
  /** Where the device keeps its part. */
  readonly key: string
  readonly endpoint: Endpoint
  readonly batcher: Batcher
  now(): number
}

const decode = (text: string | undefined): DeviceHistory | AmplifyError | undefined =>
  text === undefined ? text : decodeHistory(text)

const encode = (history: History | undefined) => history && encodeHistory(history)

/** A change to a sound history. Core sets a damaged one aside. */
const ifSound =
  (change: (history: DeviceHistory | undefined) => DeviceHistory | undefined): TextChange =>
  (text) => {
    const before = decode(text)
    if (before instanceof AmplifyError) return text
    const after = change(before)
    return after === before ? text : encode(after)
  }

const hasSomethingToSend = (own: DeviceHistory) => waitingIn(own).length > 0 || own.days.length > 0

/** The user's history with a device's days of use, and its install time if that is the earliest. */
const withUsage = (user: History, own: DeviceHistory, isNewDevice: boolean): History => {
  const days = [...new Set([...user.days, ...own.days])].sort((a, b) => a - b).slice(-MAX_DAYS)
  // A device tells its install time once, and not while a clock is in doubt: a slow one would backdate it.
  const sendsInstallTime = user.installedAt === undefined || (isNewDevice && !user.setBack)
  const installs = [user.installedAt, sendsInstallTime ? own.installedAt : undefined].flatMap(
    (time) => time ?? [],
  )
  return { ...user, days, installedAt: installs.length > 0 ? Math.min(...installs) : undefined }
}

export const syncedHistory = ({ device, key, endpoint, batcher, now }: Needs): SyncedHistory => {
  const batchEvents = ifSound((history) => history && batcher.batchEvents(history))
  let isBehind = false
  /** The result of the last delivery, if it holds a "never" and no read has used it. */
  let settled: History | undefined

  const onDevice = async (change: TextChange, signal: AbortSignal) => {
    let result: string | undefined
    await device.update(key, (text) => (result = change(text)), signal)
    return result
  }

  const send = (own: DeviceHistory, refused: Set<string>, signal: AbortSignal) => {
    const batches = waitingIn(own)
    const merge = (found = emptyHistory(own.seed)) => {
      // Before the merge, the history shows whether this clock is behind; after it, whether a batch's was ahead.
      const user = withClockRepaired(found, now())
      const merged = mergeBatches(user, batches, batcher.writer, (event) => refused.add(event))
      const active = merged === user ? user : { ...merged, activeAt: own.activeAt }
      return withClockRepaired(withUsage(active, own, !own.hasSynced && !own.parcel), now())
    }
    // Without a batch there may be no write to show that a guess was stale.
    return endpoint.update(merge, signal, batches.length > 0)
  }

  /** Delivers all that the device held at the call. It gives the device's text, and the user's history if it saw that. */
  const deliver = async (
    signal: AbortSignal,
    change: TextChange = (text) => text,
  ): Promise<{ text?: string; user?: History }> => {
    const refused = new Set<string>()
    let user: History | undefined
    isBehind = true
    settled = undefined
    const text = await onDevice((before) => batchEvents(change(before)), signal)
    const own = decode(text)
    const isReadable = own !== undefined && !(own instanceof AmplifyError)
    if (isReadable && hasSomethingToSend(own)) {
      user = await send(own, refused, signal)
      const isDelivered = (batch: Parcel) => waitingIn(own).some((sent) => isSameBatch(sent, batch))
      const tidy = (history: DeviceHistory): DeviceHistory => ({
        ...withWaiting(
          history,
          waitingIn(history).filter((batch) => !isDelivered(batch)),
        ),
        days: history.days.filter((day) => !own.days.includes(day)),
        hasSynced: true,
      })
      await onDevice(
        ifSound((history) => history && tidy(history)),
        signal,
      )
      // These were left out of a batch for want of room, which there is now.
      if (hasUnbatchedEvents(own)) user = (await deliver(signal)).user
    }
    isBehind = false
    if (refused.size > 0)
      throw new AmplifyError("event-refused", `The user's history has no room for ${[...refused].join(", ")}`)
    return { text, user }
  }

  return {
    append: async (change, signal) => {
      const { user } = await deliver(signal, change)
      settled = user?.events.USER_CHOSE_NEVER && user
    },

    appendSync: (change) => device.updateSync?.(key, (text) => batchEvents(change(text))),

    read: async (signal) => {
      // A mounted prompt decides after every event. Nothing that was said elsewhere since could make it ask.
      const known = settled
      const { text, user } = await deliver(signal)
      const own = decode(text)
      if (own instanceof AmplifyError) return text
      return encode(viewFrom(own, known && !user ? known : await endpoint.read(signal)))
    },

    update: async (change, signal) => {
      const own = decode((await deliver(signal)).text)
      if (own instanceof AmplifyError) return device.update(key, change, signal)
      let before: History | undefined, view: History | undefined
      const changeView = (user: History | undefined) => {
        before = viewFrom(own, user)
        const changed = decode(change(encode(before)))
        if (changed instanceof AmplifyError) throw changed
        view = changed
        return encode(view) === encode(before) ? user : view && userPartOf(view, user)
      }
      await endpoint.update(changeView, signal)

      const blank = emptyHistory(0)
      const devicePart = (history = blank) => encode(withDevicePart(blank, history))
      if (view && devicePart(view) === devicePart(before)) return
      const keepDevicePart = (history?: DeviceHistory) =>
        view && { ...withDevicePart(history ?? emptyHistory(view.seed), view), installedAt: view.installedAt }
      await device.update(key, ifSound(keepDevicePart), signal)
    },

    take: (batch, signal) =>
      onDevice(
        ifSound((history = emptyHistory()) => withWaiting(history, [...waitingIn(history), batch])),
        signal,
      ),

    retry: async (signal) => isBehind && deliver(signal),
  }
}
