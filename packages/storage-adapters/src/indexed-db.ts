import { customStorage, type StorageLayer, type TextChange } from "@amplify/core"

const STORE = "documents"

/** Keeps history in IndexedDB. Updates are atomic across tabs and workers, and each tab hears of the others'. */
export const indexedDb = ({ name = "amplify" }: { readonly name?: string } = {}): StorageLayer =>
  customStorage(() => {
    let database: IDBDatabase | undefined
    let opening: Promise<IDBDatabase> | undefined
    let channel: BroadcastChannel | undefined

    const close = () => {
      opening?.then(
        (opened) => opened.close(),
        () => {},
      )
      database = opening = undefined
    }

    const open = () =>
      (opening ??= new Promise((resolve, reject) => {
        const request = indexedDB.open(name, 1)
        request.onupgradeneeded = () => request.result.createObjectStore(STORE)
        request.onerror = () => reject(request.error)
        request.onsuccess = () => {
          database = request.result
          // Holding on would block an app that deletes the database, as at sign-out.
          database.onversionchange = database.onclose = close
          resolve(database)
        }
      }))

    const transact = async (key: string, change?: TextChange) => {
      try {
        // With the database open, the transaction starts before the caller's click has ended.
        const transaction = (database ?? (await open())).transaction(STORE, change ? "readwrite" : "readonly")
        const store = transaction.objectStore(STORE)
        const request = store.get(key)
        return await new Promise<string | undefined>((resolve, reject) => {
          let before: string | undefined, after: string | undefined
          request.onsuccess = () => {
            try {
              before =
                request.result === undefined || typeof request.result === "string"
                  ? request.result
                  : JSON.stringify(request.result)
              after = change ? change(before) : before
              if (after === undefined && before !== after) store.delete(key)
              else if (before !== after) store.put(after, key)
            } catch (cause) {
              reject(cause)
            }
          }
          transaction.onabort = () => reject(transaction.error)
          transaction.oncomplete = () => {
            if (before !== after) channel?.postMessage(key)
            resolve(after)
          }
        })
      } catch (cause) {
        // Safari drops connections without a word, so the next call opens a new one.
        close()
        throw cause
      }
    }

    return {
      name: "indexedDb",
      read: (key) => transact(key),
      update: async (key, change) => void (await transact(key, change)),
      watch: (key, onChange) => {
        // A server has channels too, and an open one would keep it running.
        if ("location" in globalThis && "BroadcastChannel" in globalThis) {
          channel = new BroadcastChannel(`${name}/${key}`)
          channel.onmessage = () => onChange()
        }
        return () => void (channel && (channel.onmessage = null))
      },
      close: () => {
        close()
        channel?.close()
        channel = undefined
      },
    }
  })
