// Review sheets, storages and `fetch` share a file, since each file loads Amplify afresh.
import { http } from "@amplify/collectors-http"
import { nativeReview } from "@amplify/collectors-stores"
import type { Phone } from "@amplify/native-doubles"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import { capacitorPreferences } from "@amplify/storage-adapters/capacitor-preferences"
import { ratingRequestor, withImport } from "@amplify/storage-adapters/imports"
import { mmkv } from "@amplify/storage-adapters/mmkv"
import { testApp, testDevice, testStorage } from "@amplify/testing"
import { storageContract } from "@amplify/testing/contract"
import { afterEach, describe, expect, it, jest } from "@jest/globals"
import { OS, startProcess, startWebView } from "../../src/phone.js"

/** A package's exports in a new process on this phone. */
const load = (name: string, phone: Partial<Phone>) => {
  if (name.startsWith("@capacitor")) startWebView(phone)
  else startProcess({}, phone)
  return jest.requireActual(name)
}

const SHEETS = {
  expo: (phone) => load("expo-store-review", phone),
  reactNative: (phone) => load("react-native-in-app-review", phone).default,
  capacitor: (phone) => load("@capacitor-community/in-app-review", phone).InAppReview,
}

const silentWith = (module, facts = {}) =>
  testApp(
    { rules: [], flow: "silent", positive: [nativeReview(module)] },
    { device: testDevice({ os: OS, ...facts }) },
  )

describe.each(Object.entries(SHEETS))("the native sheet in %s", (_, moduleOn) => {
  const silent = (phone: Partial<Phone>, facts = {}) => silentWith(moduleOn(phone), facts)

  it("is recorded as requested, and not requested again tomorrow", async () => {
    const onSheetRequest = jest.fn()
    const app = silent({ onSheetRequest })
    expect(await app.prompt()).toBe(true)
    await app.useForDays(1)
    await app.prompt()
    expect([onSheetRequest.mock.calls.length, app.events, app.errors]).toEqual([
      1,
      ["NATIVE_REVIEW_REQUESTED"],
      [],
    ])
  })

  it("has not failed while the user is looking at it", async () => {
    const app = silent({ sheet: "open" })
    await app.launch()
    const requested = app.amplify.promptIfReady()
    await app.idle()
    await app.pass(60_000)
    expect([await requested, app.errors]).toEqual([true, []])
  })

  it("reports a failure", async () => {
    const app = silent({ sheet: "failed" })
    expect(await app.prompt()).toBe(false)
    expect(app.errors[0]?.message).toBe('Collector "native" failed: The review flow failed')
  })

  it.each([{ installSource: "amazon" }, { platform: "browser" }])(
    "is not requested with %j",
    async (facts) => {
      const app = silent({}, { os: "android", ...facts })
      expect([await app.prompt(), app.events]).toEqual([false, []])
    },
  )
})

it.each([
  ["in TestFlight", () => SHEETS.expo({ sheet: "unavailable" }), []],
  [
    "when its module is not linked",
    () => SHEETS.reactNative({ sheet: "unlinked" }),
    // Only on iOS does the package look for its module before it says that it is available.
    OS === "ios" ? [] : ["COLLECTION_FAILED"],
  ],
])("the sheet does no harm %s", async (_, module, events) => {
  const app = silentWith(module())
  expect([await app.prompt(), app.events]).toEqual([false, events])
})

const ASYNC_STORAGE = "@react-native-async-storage/async-storage"
const STORAGES = {
  "AsyncStorage 2": (phone) => asyncStorage(load("async-storage-2", phone).default),
  "AsyncStorage 3": (phone) => asyncStorage(load(ASYNC_STORAGE, phone).default),
  "a database of AsyncStorage 3": (phone) =>
    asyncStorage(load(ASYNC_STORAGE, phone).createAsyncStorage("amplify")),
  "MMKV 3": (phone) => mmkv(new (load("mmkv-3", phone).MMKV)()),
  "MMKV 4": (phone) => mmkv(load("react-native-mmkv", phone).createMMKV()),
  "Capacitor's Preferences": (phone) =>
    capacitorPreferences(load("@capacitor/preferences", phone).Preferences),
}

describe.each(Object.entries(STORAGES))("%s", (_, on) => {
  for (const { name, run } of storageContract(() => on({}))) it(name, run)

  it("has the history in the next process", async () => {
    const disk = new Map<string, string>()
    await testApp({}, { storage: on({ disk }) }).track("save")
    const next = testApp({}, { storage: on({ disk }) })
    await next.track("save")
    expect((await next.amplify.history())?.events.save?.count).toBe(2)
  })
})

it.each(["async-storage-2", ASYNC_STORAGE])("imports rating-requestor's state from %s", async (name) => {
  const disk = new Map([["@RatingRequestData.ratedTimestamp", "1"]])
  const app = testApp(
    {},
    { storage: withImport(testStorage(), ratingRequestor(load(name, { disk }).default)) },
  )
  await app.launch()
  expect((await app.amplify.history())?.events.USER_CHOSE_NEVER?.count).toBe(1)
})

describe("React Native's fetch", () => {
  const { fetch, Headers, Request, Response } = globalThis
  afterEach(() => void Object.assign(globalThis, { fetch, Headers, Request, Response }))

  /** Sends a comment. Each request ends with a 200 from the next of `lastUrls`; nothing leaves the process. */
  const send = async (url: string, ...lastUrls: Array<string>) => {
    const network = jest.fn(() => [200, lastUrls.shift()])
    const XMLHttpRequest = load("react-native/Libraries/Network/XMLHttpRequest", { network }).default
    // It installs itself only where there is none.
    Object.assign(globalThis, { XMLHttpRequest, fetch: undefined })
    jest.requireActual("react-native/Libraries/Network/fetch")
    const app = testApp({ rules: [], critical: [http({ url })] })
    const respond = async () => {
      await app.idle()
      await jest.advanceTimersByTimeAsync(50)
      await app.idle()
    }
    await app.prompt()
    await app.answer("critical", "agree")
    void app.amplify.answer("send", { comment: "Slow" })
    await respond()
    const isKept = () => [...app.storage.contents.values()].join().includes("Slow")
    return { app, network, isKept, respond }
  }

  it.each(["http://localhost/login?next=/feedback", "https://localhost/feedback"])(
    "follows a redirect to %s, so the comment is kept and sent later",
    async (elsewhere) => {
      const url = "http://localhost/feedback"
      const { app, network, isKept, respond } = await send(url, elsewhere, url)
      expect([app.state.step, isKept()]).toEqual(["thanks", true])
      expect(app.errors[0]?.message).toContain(`redirected a comment to ${elsewhere}`)
      await app.pass(2000)
      await respond()
      expect([network.mock.calls.length, isKept()]).toEqual([2, false])
    },
  )

  it.each([
    ["http://LOCALHOST:80", "http://localhost/"],
    ["http://me:secret@localhost/é|?a=b#c", "http://localhost/%C3%A9%7C?a=b"],
  ])("delivers to %s, which the system spells %s", async (url, respelled) => {
    const { app, network, isKept } = await send(url, respelled)
    expect([network.mock.calls.length, isKept(), app.errors]).toEqual([1, false, []])
  })
})
