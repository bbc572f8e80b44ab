import { type AmplifyClient, type AmplifyConfig, type App, createAmplify } from "@amplify/core"
import { node } from "@amplify/platform-adapters/node"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"

export const APP: App = { name: "Bench", id: "com.example.bench", versionName: "1.0.0", versionCode: 1 }

export interface CountingStore extends Readonly<Parameters<typeof asyncStorage>[0]> {
  readonly texts: Map<string, string>
  calls: number
}

/** An AsyncStorage in memory. Amplify and its peers are measured on the same one. */
export const countingStore = (): CountingStore => {
  const store: CountingStore = {
    texts: new Map(),
    calls: 0,
    getItem: async (key) => (store.calls++, store.texts.get(key) ?? null),
    setItem: async (key, value) => void (store.calls++, store.texts.set(key, value)),
    removeItem: async (key) => void (store.calls++, store.texts.delete(key)),
  }
  return store
}

export const launched = async (store: CountingStore, config: AmplifyConfig = {}): Promise<AmplifyClient> => {
  const amplify = createAmplify({
    platform: node({ app: APP }),
    storage: asyncStorage(store),
    onError: console.error,
    ...config,
  })
  await amplify.flush()
  return amplify
}
