import { http, httpReporter } from "@amplify/collectors-http"
import { type AmplifyConfig, keyValueStorage, type StorageLayer } from "@amplify/core"
import { dormantAmplify } from "@amplify/core/dormant"
import { createAmplifyServer } from "@amplify/core/server"
import { withImport } from "@amplify/storage-adapters/imports"
import { memory } from "@amplify/storage-adapters/memory"
import { remote } from "@amplify/storage-adapters/remote"
import { testApp, testDevice } from "@amplify/testing"
import { expect, it, vi } from "vitest"
import { HOUR, newSite } from "../dormant/site.js"

const fetch = async () => new Response(null, { status: 503 })
const CONFIG: AmplifyConfig = {
  rules: [],
  critical: [http({ url: "/feedback", fetch })],
  positive: [{ name: "own", collect: () => true, start: (host) => host.update("own", () => "kept") }],
  reporters: [httpReporter({ url: "/results", fetch })],
}

const synced = (device: StorageLayer) => {
  const handler = createAmplifyServer({ app: testDevice().facts().app, storage: memory() }).handler({
    identify: () => "ann",
  })
  return remote({
    url: "http://127.0.0.1/api",
    user: "ann",
    device,
    fetch: (url, init) => handler(new Request(url, init)),
  })
}

it.each<[string, (device: StorageLayer) => StorageLayer, Array<string>]>([
  ["a key-value storage", (device) => device, []],
  ["an import", (device) => withImport(device, { name: "old", read: async () => ({ save: {} }) }), []],
  ["remote", synced, ["amplify/remote-user", "amplify/remote/ann/owner"]],
])("with %s, erasing leaves nothing of the namespace, and all of another", async (_, over, left) => {
  const stored = new Map<string, string>()
  const storage = over(
    keyValueStorage({
      name: "map",
      get: (key) => stored.get(key),
      set: (key, text) => stored.set(key, text),
      remove: (key) => stored.delete(key),
    }),
  )
  const use = async (namespace: string) => {
    const app = testApp({ ...CONFIG, namespace }, { storage })
    await app.prompt()
    await app.answer("critical", "agree", { answer: "edit", comment: "Half" })
    await app.amplify.open("critical", { comment: "Slow" })
    return app
  }
  await (await use("default2")).close()
  const others = new Map(stored)
  const app = await use("default")
  await app.amplify.dispose({ erase: true })

  expect(stored).toEqual(others)
  expect([...stored.keys()].filter((key) => !key.includes("default2")).sort()).toEqual(left)
  expect(app.errors).toMatchObject([{ cause: { feedback: { comment: "Slow" } } }])
})

it("a sleeping stand-in wakes to erase, and its notes go too", async () => {
  const site = newSite()
  await site.view({}, "save")
  await site.pass(HOUR)
  await site.view({}, "save")
  const page = await site.openPage()
  await page.track("save")
  await page.act(() => page.amplify.dispose({ erase: true }))
  expect([Object.keys(site.localStorage), [...site.documents.values()].filter(Boolean)]).toEqual([[], []])
})

it("a stand-in that cannot load the engine erases its notes, and a later instance can erase the rest", async () => {
  const site = newSite()
  await site.view({}, "save")
  await site.pass(HOUR)
  await site.view({}, "save")
  const onError = vi.fn()
  const offline = dormantAmplify(() => Promise.reject(Error("offline")), { onError })
  offline.track("save")
  await offline.dispose({ erase: true })
  expect([Object.keys(site.localStorage), onError.mock.calls]).toEqual([[], [[Error("offline")]]])

  const page = await site.openPage({ eager: true })
  await page.act(() => page.amplify.dispose({ erase: true }))
  expect([Object.keys(site.localStorage), [...site.documents.values()].filter(Boolean)]).toEqual([[], []])
})

it("says so when it is too late to erase", async () => {
  const app = testApp()
  await app.launch()
  await app.amplify.dispose()
  await app.amplify.dispose({ erase: true })
  expect(app.errors).toMatchObject([{ message: "Only the first call of dispose() can erase" }])
})
