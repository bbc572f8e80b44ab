// History on the app's server, with the device's own part and all that is undelivered kept on the device.
import type { StorageLayer } from "@amplify/core"
import { checkOption, HISTORY_PREFIX, storageOver } from "@amplify/core/adapter"
import { watchPage } from "./page/lifecycle.js"
import { type EndpointOptions, endpointFor } from "./remote/endpoint.js"
import { identityOf, prefixFor } from "./remote/identity.js"
import { makeBatcher } from "./remote/batches.js"
import { adoptionMarkOf, adoptSignedOut } from "./remote/signed-out.js"
import { type SyncedHistory, syncedHistory } from "./remote/synced-history.js"

/** Ends a delivery that no call waits for, and which so has no other time-out. */
const BACKGROUND_TIMEOUT_MS = 30_000

/** What `remote` takes. */
export interface RemoteOptions extends EndpointOptions {
  /** Keeps two users of one device apart. It is never sent, and need not be the server's ID for the user. */
  readonly user: string
  /** Holds the device's own part, and what is tracked offline. */
  readonly device: StorageLayer
}

const isHistory = (key: string) => key.startsWith(HISTORY_PREFIX)

const overlayFor =
  (options: RemoteOptions): Parameters<typeof storageOver>[1] =>
  (device, time) => {
    const prefix = prefixFor(options.user)
    const lifetime = new AbortController()
    const identity = identityOf(options.user, device, lifetime.signal)
    const page = watchPage()
    const batcher = makeBatcher()
    const histories = new Map<string, SyncedHistory>()
    const adopted = new Set<string>()

    const historyAt = (key: string) => {
      const known = histories.get(key)
      if (known) return known
      const endpoint = endpointFor(options, identity, page, key.slice(HISTORY_PREFIX.length))
      const history = syncedHistory({ device, key: prefix + key, endpoint, batcher, now: time.now })
      histories.set(key, history)
      return history
    }

    /** Whatever a user first does with a history, online or not, it takes in what was answered while signed out. */
    const onHistory = async <A>(
      key: string,
      signal: AbortSignal,
      act: (history: SyncedHistory) => Promise<A>,
    ) => {
      const history = historyAt(key)
      if (!adopted.has(key) && (await identity.isLatest(signal)))
        await adoptSignedOut(device, key, (batch) => history.take(batch, signal), signal)
      adopted.add(key)
      return act(history)
    }

    const retryInBackground = (history: SyncedHistory) => {
      const controller = new AbortController()
      const end = () => {
        stopTimer()
        lifetime.signal.removeEventListener("abort", end)
        controller.abort()
      }
      const stopTimer = time.after(BACKGROUND_TIMEOUT_MS, end)
      lifetime.signal.addEventListener("abort", end)
      history.retry(controller.signal).then(end, end)
    }

    // Every other moment that could help, such as a launch or a decision, delivers anyway.
    const onOnline = () => histories.forEach(retryInBackground)
    globalThis.addEventListener?.("online", onOnline)

    const { journal } = device
    return {
      name: "remote",
      user: options.user,
      read: (key, signal) =>
        isHistory(key)
          ? onHistory(key, signal, (history) => history.read(signal))
          : device.read(prefix + key, signal),
      update: (key, change, signal) =>
        isHistory(key)
          ? onHistory(key, signal, (history) => history.update(change, signal))
          : device.update(prefix + key, change, signal),
      append: (key, change, signal) => onHistory(key, signal, (history) => history.append(change, signal)),
      updateSync: (key, change) => historyAt(key).appendSync(change),
      watch: (key, onChange) => device.watch?.(prefix + key, onChange) ?? (() => {}),
      journal: journal && {
        set: (key, text) => journal.set(prefix + key, text),
        entries: (start) =>
          journal.entries(prefix + start).map(([key, text]) => [key.slice(prefix.length), text]),
      },
      confirmOwner: async (namespace, signal) => {
        await endpointFor(options, identity, page, encodeURIComponent(namespace)).read(signal)
        return identity.owner(signal)
      },
      // The owner stays: it keeps what other namespaces hold from being sent as another user's.
      keysBeneath: (keys, namespace) => [
        ...keys.map((key) => prefix + key),
        adoptionMarkOf(HISTORY_PREFIX + encodeURIComponent(namespace)),
      ],
      close: () => {
        globalThis.removeEventListener?.("online", onOnline)
        page.stop()
        lifetime.abort()
      },
    }
  }

/**
 * Keeps history on the app's server, so that one answer holds on all of a user's devices. Offline
 * there is no prompt, and what is tracked or answered is delivered later.
 *
 * @example
 * remote({ url: "/api/amplify", user: session.userId, device: indexedDb() })
 */
export const remote = (options: RemoteOptions): StorageLayer => {
  checkOption(options?.url && typeof options.url === "string", "url", "be the address of the handler")
  checkOption(options.user && typeof options.user === "string", "user", "be the ID of the signed-in user")
  checkOption(options.device, "device", "be a storage on the device, such as indexedDb()")
  return storageOver(options.device, overlayFor(options))
}
