// Storage over a backend that cannot update atomically.
//
// Within one JavaScript context, updates take turns. Between contexts, one can write a stale history
// over another's. So answers are also kept under a second key, which is written only when they change
// and is laid over the history at every read.
import { AmplifyError } from "../base/error.js"
import { answersOf, decodeHistory, encodeHistory, HISTORY_PREFIX } from "../history/codec.js"
import { edit, emptyHistory, eventsOf, type History } from "../history/history.js"
import { customStorage, type StorageBackend } from "./custom-storage.js"
import type { StorageLayer, TextChange } from "./storage.js"
import { withKeyMutex } from "./key-mutex.js"

/** A backend with get, set and remove, each sync or async. */
export interface KeyValueBackend extends Pick<StorageBackend, "name" | "journal" | "watch"> {
  get(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  set(key: string, text: string): unknown
  remove(key: string): unknown
  /** Runs an update under a lock that other contexts respect, where the platform has one. */
  lock?(key: string, update: () => Promise<void>): PromiseLike<unknown>
}

const answersKey = (key: string) => key.replace(HISTORY_PREFIX, "amplify/answers/")

const readable = (text: string | undefined): History | undefined => {
  const history = text === undefined ? text : decodeHistory(text)
  return history instanceof AmplifyError ? undefined : history
}

const withAnswers = (text: string | undefined, answersText: string | undefined): string | undefined => {
  const answers = readable(answersText)
  if (!answers) return text
  if (text === undefined) return answersText
  const history = readable(text)
  if (!history) return text
  const lost = eventsOf(answers).filter(([event, { count }]) => count > (history.events[event]?.count ?? 0))
  if (lost.length === 0) return text
  return encodeHistory(edit(history, (draft) => Object.assign(draft.events, Object.fromEntries(lost))))
}

const answersIn = (history: History): string | undefined => {
  const events = answersOf(history)
  return Object.values(events).some(Boolean)
    ? encodeHistory({ ...emptyHistory(history.seed), events })
    : undefined
}

/**
 * Makes a storage from get, set and remove. When two tabs or processes write at once a count may
 * slip, but an answer does not. Storages with the same `owner` take turns with each other.
 *
 * @example
 * const storage = keyValueStorage({ name: "settings", get: settings.get, set: settings.set, remove: settings.remove })
 */
export const keyValueStorage = (backend: KeyValueBackend, owner: object = backend): StorageLayer => {
  const get = async (key: string) => (await backend.get(key)) ?? undefined

  const load = (key: string) =>
    Promise.all([get(key), key.startsWith(HISTORY_PREFIX) ? get(answersKey(key)) : undefined])

  const update = async (key: string, change: TextChange, isMutexHeld: () => boolean) => {
    const [stored, storedAnswers] = await load(key)
    const put = (key: string, text: string | undefined) => {
      if (!isMutexHeld()) throw Error("a call took so long that what was read may be stale")
      return text === undefined ? backend.remove(key) : backend.set(key, text)
    }
    const before = withAnswers(stored, storedAnswers)
    const after = change(before)
    if (after !== stored) await put(key, after)
    if (!key.startsWith(HISTORY_PREFIX)) return
    // Around a damaged history, the second key is the only sound record and must stay as it is.
    const history = before === undefined || readable(before) ? readable(after) : undefined
    const answers = history ? answersIn(history) : after && storedAnswers
    if (answers !== storedAnswers) await put(answersKey(key), answers || undefined)
  }

  return customStorage(() => ({
    name: backend.name,
    journal: backend.journal,
    read: async (key) => withAnswers(...(await load(key))),
    update: (key, change) =>
      withKeyMutex(owner, key, async (isMutexHeld) => {
        const run = () => update(key, change, isMutexHeld)
        await (backend.lock ? backend.lock(key, run) : run())
      }),
    watch: backend.watch?.bind(backend),
  }))
}
