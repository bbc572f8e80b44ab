import { customStorage, type StorageLayer } from "@amplify/core"

/** Keeps history for the life of the process. Instances that are given the same `memory()` share it. */
export const memory = (): StorageLayer => {
  const texts = new Map<string, string>()
  return customStorage(() => ({
    name: "memory",
    read: (key) => texts.get(key),
    update: (key, change) => {
      const text = change(texts.get(key))
      if (text === undefined) texts.delete(key)
      else texts.set(key, text)
    },
  }))
}
