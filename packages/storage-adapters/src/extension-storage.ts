import { keyValueStorage, type StorageLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { localJournal } from "./page/journal.js"

type ChangeListener = (changes: Record<string, unknown>) => void

/**
 * Keeps history in `chrome.storage.local`. A Web Lock makes updates atomic between the extension's
 * worker and pages. The `sync` area holds 8 kB an item, which a history outgrows.
 */
export const extensionStorage = (area: {
  get(key: string): Promise<Record<string, unknown>>
  set(items: Record<string, string>): Promise<void>
  remove(key: string): Promise<void>
  readonly onChanged?: {
    addListener(listener: ChangeListener): void
    removeListener(listener: ChangeListener): void
  }
}): StorageLayer => {
  checkOption(
    area?.get,
    "extensionStorage()",
    'be given chrome.storage.local, which needs the "storage" permission',
  )
  // A content script's locks and localStorage belong to the page that it runs in.
  const isOwn = globalThis.location?.protocol.endsWith("-extension:")
  const locks = () => (isOwn ? navigator.locks : undefined)
  return keyValueStorage(
    {
      name: "extensionStorage",
      journal: isOwn ? localJournal("extension:") : undefined,
      get: async (key) => {
        const value = (await area.get(key))[key]
        return typeof value === "string" ? value : JSON.stringify(value)
      },
      set: (key, text) => area.set({ [key]: text }),
      remove: (key) => area.remove(key),
      lock: (key, update) => locks()?.request(key, update) ?? update(),
      watch: (key, onChange) => {
        const listener: ChangeListener = (changes) => {
          if (key in changes) onChange()
        }
        area.onChanged?.addListener(listener)
        return () => area.onChanged?.removeListener(listener)
      },
    },
    area,
  )
}
