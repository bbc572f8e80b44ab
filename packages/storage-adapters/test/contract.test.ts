import { chromeDouble } from "@amplify/native-doubles"
import { scratchFolder } from "@amplify/harness"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import { capacitorPreferences } from "@amplify/storage-adapters/capacitor-preferences"
import { extensionStorage } from "@amplify/storage-adapters/extension-storage"
import { file } from "@amplify/storage-adapters/file"
import { ratingRequestor, withImport } from "@amplify/storage-adapters/imports"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import { keyValueStore } from "@amplify/storage-adapters/key-value-store"
import { localStorage } from "@amplify/storage-adapters/local-storage"
import { memory } from "@amplify/storage-adapters/memory"
import { mmkv } from "@amplify/storage-adapters/mmkv"
import { testApp, testStorage } from "@amplify/testing"
import { storageContract } from "@amplify/testing/contract"
import { Effect, Layer } from "effect"
import { KeyValueStore } from "effect/persistence"
import { IDBFactory } from "fake-indexeddb"
import { Storage as WebStorage } from "happy-dom"
import { describe, expect, it, onTestFinished, vi } from "vitest"

// `remote` runs the suite in its own test, and the browser and PostgreSQL tests run it on the real thing.
// So does `tests/react-native`, on the native packages.
const STORAGES = {
  memory,
  test: () => testStorage(),
  file: () => file({ directory: scratchFolder(onTestFinished) }),
  indexedDb: () => (vi.stubGlobal("indexedDB", new IDBFactory()), indexedDb()),
  localStorage: () => (vi.stubGlobal("localStorage", new WebStorage()), localStorage()),
  extensionStorage: () => extensionStorage(chromeDouble().storage.local),
  keyValueStore: () => {
    const store = Effect.runSync(
      Effect.provide(Effect.service(KeyValueStore.KeyValueStore), KeyValueStore.layerMemory),
    )
    return Layer.provide(keyValueStore(), Layer.succeed(KeyValueStore.KeyValueStore, store))
  },
  withImport: () => withImport(memory(), ratingRequestor({ getItem: async () => null })),
}

describe.each(Object.entries(STORAGES))("%s", (_, make) => {
  for (const { name, run } of storageContract(make)) it(name, run)
})

it.each([
  ["localStorage", localStorage, "there is no localStorage here"],
  ["indexedDb", indexedDb, "indexedDB is not defined"],
])("in a worker with no %s, nothing throws at track, check or reset", async (name, make, cause) => {
  const app = testApp({ alwaysShow: true }, { storage: make() })
  await app.track("save")
  expect([await app.shouldPrompt(), await app.amplify.reset()]).toEqual([false, false])
  expect(app.errors[0]?.message).toContain(`Storage "${name}" failed: ${cause}`)
})

it("names a native module that is missing", () => {
  for (const make of [asyncStorage, mmkv, capacitorPreferences, extensionStorage, file]) {
    expect(() => make(undefined as never)).toThrow(/must be (given|a path)/)
  }
})
