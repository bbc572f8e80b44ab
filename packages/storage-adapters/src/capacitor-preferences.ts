import { keyValueStorage, type StorageLayer } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"

/** Keeps history in `Preferences` from `@capacitor/preferences`. */
export const capacitorPreferences = (preferences: {
  get(options: { key: string }): Promise<{ value: string | null }>
  set(options: { key: string; value: string }): Promise<void>
  remove(options: { key: string }): Promise<void>
}): StorageLayer => {
  checkOption(preferences?.get, "capacitorPreferences()", "be given Preferences")
  return keyValueStorage(
    {
      name: "capacitorPreferences",
      get: async (key) => (await preferences.get({ key })).value,
      set: (key, value) => preferences.set({ key, value }),
      remove: (key) => preferences.remove({ key }),
    },
    preferences,
  )
}
