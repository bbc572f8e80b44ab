import { keyValueStorage, type StorageLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"

/** Keeps history in react-native-mmkv: `createMMKV()` in version 4, `new MMKV()` in version 3. */
export const mmkv = (
  store: { getString(key: string): string | undefined; set(key: string, value: string): void } & (
    { remove(key: string): unknown } | { delete(key: string): unknown }
  ),
): StorageLayer => {
  checkOption(store?.getString, "mmkv()", "be given an instance, such as createMMKV()")
  return keyValueStorage(
    {
      name: "mmkv",
      get: (key) => store.getString(key),
      set: (key, text) => store.set(key, text),
      remove: (key) => ("remove" in store ? store.remove(key) : store.delete(key)),
    },
    store,
  )
}
