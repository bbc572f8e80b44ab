import type { Page } from "playwright-core"

/** All that `indexedDb()` holds for the page's origin, by key. */
export const storedDocuments = (page: Page) =>
  page.evaluate(
    () =>
      new Promise<Record<string, string>>((resolve, reject) => {
        const request = indexedDB.open("amplify")
        request.onerror = () => reject(request.error)
        request.onsuccess = () => {
          const store = request.result.transaction("documents").objectStore("documents")
          const [keys, texts] = [store.getAllKeys(), store.getAll()]
          texts.onsuccess = () =>
            resolve(Object.fromEntries(keys.result.map((key, index) => [key, texts.result[index]])))
          request.result.close()
        }
      }),
  )
