// One-time imports, so that an app which switches to Amplify does not ask again those who have answered.
import { AmplifyError, type History, type StorageLayer } from "@amplify/core"
import {
  type AbortableStorage,
  decodeHistory,
  emptyHistory,
  encodeHistory,
  HISTORY_PREFIX,
  mergeParcel,
  storageOver,
  withClockRepaired,
} from "@amplify/core/adapter"
import type { ImportedEvents, ImportSource } from "./imports/sources.js"

export {
  androidAmplify,
  cordovaAppRate,
  type ImportedEvents,
  type ImportSource,
  ratingRequestor,
} from "./imports/sources.js"

const completed = (events: ImportedEvents, history: History, now: number): History["events"] =>
  Object.fromEntries(
    Object.entries(events).map(([event, known]) => {
      const { count = 1, lastAt = now, firstAt = lastAt } = known
      const { versionName = history.versionName ?? "", versionCode = history.versionCode } = known
      return [event, { count, firstAt, lastAt, versionName, versionCode, versionCount: 1, recent: [lastAt] }]
    }),
  )

const readSource = async (source: ImportSource) => {
  try {
    return await source.read()
  } catch (cause) {
    throw new AmplifyError("storage", `The import from ${source.name} failed`, cause)
  }
}

/** The mark of a finished import is kept outside the history, so that a reset does not bring the old state back. */
const markOf = (historyKey: string, source: ImportSource) =>
  `${historyKey.replace(HISTORY_PREFIX, "amplify/imported/")}/${encodeURIComponent(source.name)}`

/** Says whether the import is done. It is not while the history is damaged, which core then mends. */
const importInto = async (
  storage: AbortableStorage,
  key: string,
  source: ImportSource,
  now: number,
  signal: AbortSignal,
) => {
  const mark = markOf(key, source)
  if ((await storage.read(mark, signal)) !== undefined) return true
  const events = await readSource(source)
  let isSound = true
  const merge = (text: string | undefined) => {
    const history = text === undefined ? emptyHistory() : decodeHistory(text)
    isSound = !(history instanceof AmplifyError)
    if (history instanceof AmplifyError || Object.keys(events).length === 0) return text
    const batch = { writer: source.name, sequence: 1, events: completed(events, history, now), days: [] }
    return encodeHistory(withClockRepaired(mergeParcel(history, batch), now))
  }
  await storage.update(key, merge, signal)
  if (isSound) await storage.update(mark, () => `${now}`, signal)
  return isSound
}

/**
 * Adds another library's state to a storage's history, once, before the first decision. While the
 * import fails, there is no prompt.
 *
 * @example
 * withImport(asyncStorage(AsyncStorage), ratingRequestor(AsyncStorage))
 */
export const withImport = (storage: StorageLayer, source: ImportSource): StorageLayer =>
  storageOver(storage, (beneath, time) => {
    const imported = new Set<string>()
    return {
      // Every decision reads, so none is made without the import. Tracking does not wait for it.
      read: async (key, signal) => {
        const isDue = key.startsWith(HISTORY_PREFIX) && !imported.has(key)
        if (isDue && (await importInto(beneath, key, source, time.now(), signal))) imported.add(key)
        return beneath.read(key, signal)
      },
      keysBeneath: (keys, namespace) => [
        ...keys,
        markOf(HISTORY_PREFIX + encodeURIComponent(namespace), source),
      ],
    }
  })
