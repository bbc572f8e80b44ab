// What needs no real page. The browser tests raise real errors and load a real extension.
import { playStore } from "@amplify/collectors-play"
import { createAmplify } from "@amplify/core"
import { chromeDouble } from "@amplify/native-doubles"
import { browser } from "@amplify/platform-adapters/browser"
import { extension } from "@amplify/platform-adapters/extension"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import { testApp, testClock } from "@amplify/testing"
import { Storage } from "happy-dom"
import { expect, it, vi } from "vitest"
import { readFacts } from "./read-facts.js"

const app = { name: "Notes", id: "com.example.notes", versionName: "2.1.0" }

it.each([
  ["android-app://com.example.notes/", ["play"]],
  ["android-app://com.example.notes.other/", []],
  ["android-app://com.google.android.gm/", []],
])("with the referrer %s finds the stores %j, also after a reload", async (referrer, stores) => {
  vi.stubGlobal("sessionStorage", new Storage())
  for (const each of [referrer, ""]) {
    vi.stubGlobal("document", { referrer: each })
    expect((await readFacts(browser({ app }))).stores).toEqual(stores)
  }
})

it.each([
  ["Mozilla/5.0 (Linux; Android 16; K)", 5, "android"],
  ["Mozilla/5.0 (iPhone; CPU iPhone OS 26_0 like Mac OS X)", 5, "ios"],
  ["Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)", 5, "ios"],
  ["Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)", 0, "macos"],
  ["Mozilla/5.0 (Windows NT 10.0; Win64; x64)", 10, "windows"],
])("takes %s with %i touch points for %s", async (userAgent, maxTouchPoints, os) => {
  vi.stubGlobal("navigator", { userAgent, maxTouchPoints })
  expect((await readFacts(browser({ app }))).os).toBe(os)
})

it("takes a blocked window for a failure", async () => {
  vi.stubGlobal("open", () => null)
  const blocked = testApp({ positive: [playStore()] }, { launcher: browser({ app }) })
  await blocked.launch()
  expect((await blocked.amplify.open("positive")).outcome).toBe("failed")
})

it("stays quiet when a server evaluates the app's module", async () => {
  const onError = vi.fn()
  createAmplify({ platform: browser({ app }), storage: indexedDb(), onError })
  await testClock().advance(0)
  expect(onError).not.toHaveBeenCalled()
})

it.each([
  [{ updateUrl: "https://clients2.google.com/service/update2/crx" }, "chrome"],
  [{ updateUrl: "https://edge.microsoft.com/extensionwebstorebase/v1/crx" }, "edge"],
  [{ scheme: "moz-extension" }, "firefox"],
  [{}, undefined],
])("takes an extension with %j as installed by %s", async (install, installSource) => {
  expect(await readFacts(extension({ chrome: chromeDouble(install) }))).toMatchObject({
    app: { name: "Notes", versionCode: "2.1.0.7" },
    installSource,
  })
})
