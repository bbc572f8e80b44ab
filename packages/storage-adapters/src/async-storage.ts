import { keyValueStorage, type StorageLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"

/** Keeps history in AsyncStorage 2 or 3: the default export, or the result of `createAsyncStorage`. */
export const asyncStorage = (store: {
  getItem(key: string): Promise<string | null>
  setItem(key: string, value: string): Promise<void>
  removeItem(key: string): Promise<void>
}): StorageLayer => {
  checkOption(store?.getItem, "asyncStorage()", "be given AsyncStorage")
  return keyValueStorage(
    {
      name: "asyncStorage",
      get: (key) => store.getItem(key),
      set: (key, text) => store.setItem(key, text),
      remove: (key) => store.removeItem(key),
    },
    store,
  )
}
