import { createAmplifyServer } from "@amplify/core/server"
import { memory } from "@amplify/storage-adapters/memory"
import { describe, expect, it } from "vitest"
import { newContext, pageScript, press, servePage, visit } from "./chromium.js"

const server = createAmplifyServer({
  app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" },
  storage: memory(),
})
const api = server.handler({
  identify: ({ headers }) => /session=(\w+)/.exec(headers.get("cookie") ?? "")?.[1],
})
const url = await servePage(pageScript("instance.tsx"), { api })

const twoTabs = async (query: string) => {
  const context = await newContext()
  return [await visit(context, `${url}/?${query}`), await visit(context, `${url}/?${query}`)]
}

const TRACK_ONE_BY_ONE =
  "(async () => { for (let n = 0; n < 1000; n++) { amplify.track('save'); await amplify.flush() } })()"

it("two tabs that track 1,000 events each on IndexedDB end at 2,000", async () => {
  const tabs = await twoTabs("")
  await Promise.all(tabs.map((tab) => tab.evaluate(TRACK_ONE_BY_ONE)))
  for (const tab of tabs)
    expect([await tab.evaluate("count('save')"), await tab.evaluate("errors")]).toEqual([2000, []])
})

it("two tabs that race for a show-once prompt show it once", async () => {
  const tabs = await twoTabs("once")
  for (let race = 0; race < 10; race++) {
    await Promise.all(tabs.map((tab) => tab.goto(`${url}/?once&namespace=${race}`)))
    // Each tab starts on the other's signal, so both are inside the decision together.
    await tabs[0].evaluate(
      "void (shown = new Promise((go) => (new BroadcastChannel('go').onmessage = go)).then(() => amplify.promptIfReady()))",
    )
    const shown = await Promise.all([
      tabs[0].evaluate("shown"),
      tabs[1].evaluate("new BroadcastChannel('go').postMessage(0), amplify.promptIfReady()"),
    ])
    expect(shown.sort()).toEqual([false, true])
  }
})

describe.each(["indexedDb", "localStorage"])("on the real %s", (storage) => {
  it("the contract holds", async () => {
    expect(
      await (await visit(await newContext(), `${url}/?storage=${storage}`)).evaluate("runContract()"),
    ).toBe("passed")
  })

  it("an answer in one tab hides the prompt in the other, and survives all that the other writes", async () => {
    const [answering, busy] = await twoTabs(`storage=${storage}&prompt`)
    await busy.getByRole("group").waitFor()
    const writing = busy.evaluate(TRACK_ONE_BY_ONE)
    await press(answering, "Don’t ask again")
    await busy.getByRole("group").waitFor({ state: "detached" })
    await writing
    for (const tab of [answering, busy]) {
      await tab.reload()
      expect([
        await tab.evaluate("amplify.shouldPrompt()"),
        await tab.evaluate("count('USER_CHOSE_NEVER')"),
      ]).toEqual([false, 1])
    }
  })

  it("a sandboxed frame, where storage is denied, does not ask and says why", async () => {
    const page = await visit(await newContext(), `${url}/?lax`)
    await page.setContent(`<iframe sandbox="allow-scripts" src="${url}/?lax&storage=${storage}"></iframe>`)
    const frame = page.frames()[1]
    expect([await frame.evaluate("amplify.shouldPrompt()"), await frame.evaluate("errors[0]")]).toEqual([
      false,
      expect.stringMatching(/denied|sandboxed/),
    ])
  })
})

it("does not block the deletion of its database, and goes on afterwards", async () => {
  const page = await visit(await newContext(), url)
  await page.evaluate("amplify.flush()")
  await page.evaluate("new Promise((done) => (indexedDB.deleteDatabase('amplify').onsuccess = () => done()))")
  expect(await page.evaluate("amplify.track('save'), count('save')")).toBe(1)
})

it("an answer on IndexedDB holds once the user has signed in, and reaches their history", async () => {
  const context = await newContext()
  const page = await visit(context, `${url}/?prompt`)
  await press(page, "Don’t ask again")
  await page.evaluate("amplify.flush()")
  await context.addCookies([{ name: "session", value: "cat", url }])
  await page.goto(`${url}/?storage=remote`)
  expect([await page.evaluate("amplify.shouldPrompt()"), await page.evaluate("errors")]).toEqual([false, []])
  expect((await server.history("cat"))?.events.USER_CHOSE_NEVER?.count).toBe(1)
})

it("one user's answer holds in their other browser, and another user can neither see nor change it", async () => {
  const signIn = async (user: string, query = "") => {
    const context = await newContext()
    await context.addCookies([{ name: "session", value: user, url }])
    return visit(context, `${url}/?storage=remote${query}`, { noisy: true })
  }
  const [phone, laptop, stranger] = [await signIn("ann", "&prompt"), await signIn("ann"), await signIn("bob")]
  expect(await laptop.evaluate("amplify.shouldPrompt()")).toBe(true)
  await phone.getByRole("group").waitFor()

  await phone.context().setOffline(true)
  await press(phone, "Don’t ask again")
  expect(await phone.evaluate("amplify.flush()")).toBe(false)
  await phone.context().setOffline(false)
  await expect.poll(() => laptop.evaluate("amplify.shouldPrompt()")).toBe(false)
  expect(await stranger.evaluate("amplify.shouldPrompt()")).toBe(true)

  const seen = await stranger.evaluate(async () => {
    const address = "/api?namespace=default&user=ann"
    const { revision, history } = await (await fetch(address)).json()
    await fetch(address, { method: "PUT", body: JSON.stringify({ user: "ann", revision, history: null }) })
    return history
  })
  expect(seen).not.toContain("USER_CHOSE_NEVER")
  expect(await laptop.evaluate("count('USER_CHOSE_NEVER')")).toBe(1)
})
