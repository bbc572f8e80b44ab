import type { PreferencesPlugin } from "@capacitor/preferences"
import type { AsyncStorage as AsyncStorage3 } from "@react-native-async-storage/async-storage"
import type { AsyncStorageStatic as AsyncStorage2 } from "async-storage-2"
import type { MMKV as Mmkv3 } from "mmkv-3"
import type { MMKV as Mmkv4 } from "react-native-mmkv"
import { plugin } from "./plugin.js"

type Texts = Map<string, string>
type Items = "getItem" | "setItem" | "removeItem"

export const asyncStorage3Double = (texts: Texts = new Map()): Pick<AsyncStorage3, Items> => ({
  getItem: async (key) => texts.get(key) ?? null,
  setItem: async (key, value) => void texts.set(key, value),
  removeItem: async (key) => void texts.delete(key),
})

export const asyncStorage2Double = (): Pick<AsyncStorage2, Items> => asyncStorage3Double()

export const mmkv4Double = (texts: Texts = new Map()): Pick<Mmkv4, "getString" | "set" | "remove"> => ({
  getString: (key) => texts.get(key),
  set: (key, value) => void texts.set(key, value as string),
  remove: (key) => texts.delete(key),
})

export const mmkv3Double = (): Pick<Mmkv3, "getString" | "set" | "delete"> => {
  const { remove, ...rest } = mmkv4Double()
  return { ...rest, delete: remove }
}

export const preferencesDouble = (
  texts: Texts = new Map(),
): Pick<PreferencesPlugin, "get" | "set" | "remove"> =>
  plugin<Pick<PreferencesPlugin, "get" | "set" | "remove">>({
    get: async ({ key }) => ({ value: texts.get(key) ?? null }),
    set: async ({ key, value }) => void texts.set(key, value),
    remove: async ({ key }) => void texts.delete(key),
  })
