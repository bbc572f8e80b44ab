// One history in a storage: decodes it, sets it aside when damaged, and leaves a newer format alone.
import * as Effect from "effect/Effect"
import { AmplifyError } from "../base/error.js"
import { ANSWER_EVENTS } from "../base/events.js"
import type { App, Facts } from "../base/facts.js"
import { MAX_DAMAGED_LENGTH } from "../base/limits.js"
import { recordEvent } from "../history/changes.js"
import { decodeHistory, encodeHistory, storageKey } from "../history/codec.js"
import { edit, emptyHistory, type History } from "../history/history.js"
import type { StorageService, TextChange } from "../services/storage.js"
import type { Guard, Guarded } from "../runtime/guard.js"

/** Returns the history that it was given to leave it as it is. */
type HistoryChange = (history: History) => History

export interface StoredHistory {
  /** Gives the same object for as long as the stored text is the same. */
  readonly read: Guarded<History>
  /** `onlyAdds` says that the change need not see the whole history. */
  update(change: HistoryChange, onlyAdds?: boolean): Guarded<void>
  /** Removes a damaged history and the copies of earlier ones. It needs no room, as setting one aside does. */
  readonly dropDamaged: Guarded<void>
  /** Stores the change before it returns, on a storage that can. */
  updateSync(change: HistoryChange): void
}

/** A user's stored history, with the facts that its changes and decisions go by. */
export interface OpenHistory {
  readonly stored: StoredHistory
  readonly facts: Facts
}

/** A storage call that gives the text which it found. */
type Access = () => Effect.Effect<string | undefined, unknown>

/** A user whose answer can still be made out must not be asked again. */
const salvage = (damaged: string, now: number, app: App): History =>
  edit(emptyHistory(), (draft) => {
    for (const event of ANSWER_EVENTS) if (damaged.includes(event)) recordEvent(draft, event, now, app)
  })

const withCopy = (copies: string | undefined, damaged: string): string => {
  if (copies?.includes(damaged)) return copies
  return copies && copies.length + damaged.length < MAX_DAMAGED_LENGTH ? `${copies}\n${damaged}` : damaged
}

export const makeStoredHistory = (
  guard: Guard,
  storage: StorageService,
  namespace: string,
  app: App,
): StoredHistory => {
  const key = storageKey("history", namespace)
  const damagedKey = storageKey("damaged", namespace)
  const subject = () => `Storage "${storage.name}"`

  let lastText: string | undefined
  let lastResult: History | AmplifyError = emptyHistory()
  const decode = (text: string | undefined) => {
    // An error is reported only once, so each meeting with bad text needs a new one.
    if (text !== lastText || lastResult instanceof AmplifyError) {
      lastText = text
      lastResult = text === undefined ? emptyHistory() : decodeHistory(text)
    }
    return lastResult
  }

  const applyTo = (text: string | undefined, change: HistoryChange) => {
    const before = decode(text)
    if (before instanceof AmplifyError) return text
    const after = change(before)
    return after === before ? text : encodeHistory(after)
  }

  const setAside = (damaged: string) => {
    const replace: TextChange = (text) =>
      text === damaged ? encodeHistory(salvage(damaged, guard.now(), app)) : text
    return storage
      .update(damagedKey, (copies) => withCopy(copies, damaged))
      .pipe(Effect.andThen(() => storage.update(key, replace)))
  }

  /** If the access finds damaged text, it sets that aside and tries once more. */
  const withRepair = (access: Access, mayRepair = true): Effect.Effect<History, unknown> =>
    Effect.flatMap(Effect.suspend(access), (text) => {
      const result = decode(text)
      if (!(result instanceof AmplifyError)) return Effect.succeed(result)
      if (!mayRepair || result.code === "newer-history") return Effect.fail(result)
      guard.report(result)
      return Effect.flatMap(setAside(`${text}`), () => withRepair(access, false))
    })

  const guarded = (access: Access) =>
    Effect.suspend(() => guard.run("storage", subject(), withRepair(access)))

  return {
    read: guarded(() => storage.read(key)),
    update: (change, onlyAdds) =>
      guarded(() => {
        let found: string | undefined
        const onText: TextChange = (text) => {
          found = text
          return applyTo(text, change)
        }
        const write = onlyAdds && storage.append ? storage.append(key, onText) : storage.update(key, onText)
        return Effect.map(write, () => found)
      }),
    dropDamaged: guarded(() => {
      const unlessDamaged: TextChange = (text) => {
        const result = decode(text)
        return result instanceof AmplifyError && result.code === "damaged-history" ? undefined : text
      }
      return storage
        .update(damagedKey, () => undefined)
        .pipe(
          Effect.andThen(() => storage.update(key, unlessDamaged)),
          Effect.as(undefined),
        )
    }),
    updateSync: (change) =>
      guard.call("storage", subject(), () => storage.updateSync?.(key, (text) => applyTo(text, change))),
  }
}
