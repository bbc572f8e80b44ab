import { customStorage, type StorageLayer, type TextChange } from "@amplify/core"
import { localJournal } from "./page/journal.js"
import { watchPage } from "./page/lifecycle.js"

const STORE = "documents"

/**
 * Keeps history in IndexedDB. Updates are atomic across tabs and workers, and each tab hears of the others'.
 * What a page could not store before it went waits in localStorage for the next.
 */
export const indexedDb = ({ name = "amplify" }: { readonly name?: string } = {}): StorageLayer =>
  customStorage(() => {
    let database: IDBDatabase | undefined
    let opening: Promise<IDBDatabase> | undefined
    let channel: BroadcastChannel | undefined
    let watcher: { readonly key: string; onChange(): void } | undefined

    const disconnect = () => {
      opening?.then(
        (opened) => opened.close(),
        () => {},
      )
      database = opening = undefined
    }

    const release = () => {
      disconnect()
      channel?.close()
      channel = undefined
    }

    const listen = () => {
      // A server has channels too, and an open one would keep it running. Deno even has `location`.
      const isPageOrWorker = "document" in globalThis || "importScripts" in globalThis
      if (watcher && isPageOrWorker && "BroadcastChannel" in globalThis) {
        channel = new BroadcastChannel(`${name}/${watcher.key}`)
        channel.onmessage = () => watcher?.onChange()
      }
    }

    const page = watchPage((isAway) => {
      if (isAway) return release()
      listen()
      watcher?.onChange()
    })

    const open = () =>
      (opening ??= new Promise((resolve, reject) => {
        const request = indexedDB.open(name, 1)
        request.onupgradeneeded = () => request.result.createObjectStore(STORE)
        request.onerror = () => reject(request.error)
        request.onsuccess = () => {
          const { result } = request
          // Holding on would block an app that deletes the database, as at sign-out.
          result.onversionchange = result.onclose = disconnect
          resolve(result)
        }
      }))

    const transact = (key: string, change?: TextChange) => {
      const run = async (signal: AbortSignal) => {
        // With the database open, the transaction starts before the caller's click has ended.
        const connection = database ?? (await open())
        if (signal.aborted) return
        const own = connection.transaction(STORE, change ? "readwrite" : "readonly")
        database = connection
        const store = own.objectStore(STORE)
        const request = store.get(key)
        signal.onabort = () => {
          try {
            own.abort()
          } catch {
            // It is committing, for which it needs the page no more.
          }
        }
        return new Promise<string | undefined>((resolve, reject) => {
          let before: string | undefined, after: string | undefined
          request.onsuccess = () => {
            try {
              before = typeof request.result === "string" ? request.result : JSON.stringify(request.result)
              after = change ? change(before) : before
              if (before === after) return
              if (after === undefined) store.delete(key)
              else store.put(after, key)
            } catch (cause) {
              reject(cause)
            }
          }
          own.onabort = () => reject(own.error)
          own.oncomplete = () => {
            if (before !== after) channel?.postMessage(key)
            resolve(after)
          }
        })
      }

      return page.whileActive(run).catch((cause) => {
        // Safari drops connections without a word, so the next call opens a new one.
        disconnect()
        throw cause
      })
    }

    return {
      name: "indexedDb",
      journal: localJournal(`${name}:`),
      read: (key) => transact(key),
      update: async (key, change) => {
        await transact(key, change)
      },
      watch: (key, onChange) => {
        watcher = { key, onChange }
        listen()
        return () => (watcher = undefined)
      },
      close: () => {
        page.stop()
        release()
      },
    }
  })
