// One-time imports, so that an app which switches to Amplify does not ask again those who have answered.
import { AmplifyError, type History, Storage, type StorageLayer } from "@amplify/core"
import {
  decodeHistory,
  emptyHistory,
  encodeHistory,
  HISTORY_PREFIX,
  mergeParcel,
  withClockRepaired,
} from "@amplify/core/adapter"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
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

const make = Effect.fnUntraced(function* (source: ImportSource) {
  const storage = yield* Storage
  const imported = new Set<string>()

  const importInto = Effect.fnUntraced(function* (key: string) {
    // The mark is kept outside the history, so that a reset does not bring the old state back.
    const mark = `${key.replace(HISTORY_PREFIX, "amplify/imported/")}/${encodeURIComponent(source.name)}`
    if ((yield* storage.read(mark)) === undefined) {
      const events = yield* Effect.tryPromise({
        try: async () => source.read(),
        catch: (cause) => new AmplifyError("storage", `The import from ${source.name} failed`, cause),
      })
      const now = yield* Clock.currentTimeMillis
      let isSound = true
      yield* storage.update(key, (text) => {
        const history = text === undefined ? emptyHistory() : decodeHistory(text)
        isSound = !(history instanceof AmplifyError)
        if (history instanceof AmplifyError || Object.keys(events).length === 0) return text
        const parcel = { writer: source.name, sequence: 1, events: completed(events, history, now), days: [] }
        return encodeHistory(withClockRepaired(mergeParcel(history, parcel), now))
      })
      if (!isSound) return
      yield* storage.update(mark, () => `${now}`)
    }
    imported.add(key)
  })

  return Storage.of({
    ...storage,
    // Every decision reads, so none is made without the import. Tracking does not wait for it.
    read: (key) =>
      Effect.suspend(() =>
        imported.has(key) || !key.startsWith(HISTORY_PREFIX)
          ? storage.read(key)
          : Effect.andThen(importInto(key), storage.read(key)),
      ),
  })
})

/**
 * Adds another library's state to a storage's history, once, before the first decision. While the
 * import fails, there is no prompt.
 *
 * @example
 * withImport(asyncStorage(AsyncStorage), ratingRequestor(AsyncStorage))
 */
export const withImport = (storage: StorageLayer, source: ImportSource): StorageLayer =>
  Layer.provide(Layer.effect(Storage, make(source)), storage)
