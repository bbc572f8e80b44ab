import { keyValueStorage, type StorageLayer } from "@amplify/core"
import { watchPage } from "./page/lifecycle.js"

// Reached only inside calls: in a sandboxed frame, even naming it throws.
const area = (): Storage => {
  if (!globalThis.localStorage) throw Error("there is no localStorage here; in a worker, use indexedDb()")
  return globalThis.localStorage
}

/** Keeps history in localStorage. No lock makes that coherent between tabs, so prefer `indexedDb`. */
export const localStorage = (): StorageLayer =>
  keyValueStorage(
    {
      name: "localStorage",
      get: (key) => area().getItem(key),
      set: (key, text) => area().setItem(key, text),
      remove: (key) => area().removeItem(key),
      watch: (key, onChange) => {
        const listener = (event: StorageEvent) => {
          if (event.key === key) onChange()
        }
        globalThis.addEventListener?.("storage", listener)
        // A cached page gets no storage events.
        const page = watchPage((isAway) => isAway || onChange())
        return () => {
          globalThis.removeEventListener?.("storage", listener)
          page.stop()
        }
      },
    },
    area,
  )
