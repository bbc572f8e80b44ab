import { http } from "@amplify/collectors-http"
import { Rules } from "@amplify/core"
import { dormantAmplify } from "@amplify/core/dormant"
import { createAmplifyServer } from "@amplify/core/server"
import { memory } from "@amplify/storage-adapters/memory"
import { remote } from "@amplify/storage-adapters/remote"
import { expect, it, vi } from "vitest"
import { DAY, HOUR, newSite, type PageOptions, settle } from "./site.js"

const NOT_SOON = { rules: [Rules.installCooldown(100)] }

/** A site whose engine has run once, in the visitor's second session. */
const returningTo = async (...values: Parameters<typeof newSite>) => {
  const site = newSite(...values)
  await site.view()
  await site.pass(HOUR)
  await site.view()
  expect(site.loads).toBe(1)
  site.loads = 0
  return site
}

it("sleeps through a new visitor's first session, whatever is tracked or asked", async () => {
  const site = newSite({ rules: [] })
  for (let view = 0; view < 5; view++) expect(await site.view({}, "save")).toBe(false)
  const page = await site.openPage()
  expect([await page.amplify.shouldPrompt(), await page.amplify.flush(), site.loads]).toEqual([
    false,
    true,
    0,
  ])
})

it("loads in the first session when told to, and then sleeps as usual", async () => {
  const site = newSite(
    { rules: [Rules.maxCount("PROMPT_SHOWN", 1)] },
    { standIn: { loadInFirstSession: true } },
  )
  expect([await site.view(), await site.view(), site.loads]).toEqual([true, false, 1])
})

it("wakes at the event that the rules wait for, and calls its subscribers", async () => {
  const site = await returningTo({ rules: [Rules.minCount("save", 3)] })
  await site.view({}, "save", "share")
  const page = await site.openPage()
  const subscriber = vi.fn()
  page.amplify.subscribe(subscriber)
  await page.track("save")
  expect(site.loads).toBe(0)
  await page.track("save")
  expect([site.loads, subscriber.mock.calls.length > 0]).toEqual([1, true])
})

it("wakes in a page that stays open until the time comes", async () => {
  const site = await returningTo({ rules: [Rules.installCooldown(2)] })
  await site.openPage()
  await site.pass(2 * DAY - HOUR - 1)
  expect(site.loads).toBe(0)
  await site.pass(1)
  expect(site.loads).toBe(1)
})

it("learns of changed rules within a week", async () => {
  const site = await returningTo(NOT_SOON)
  await site.pass(7 * DAY - 1)
  expect(await site.view({ config: { rules: [] } })).toBe(false)
  await site.pass(1)
  expect(await site.view({ config: { rules: [] } })).toBe(true)
})

it.each([
  ["explain", [], { reason: "blocked" }],
  ["open", ["positive"], { outcome: "failed" }],
  ["history", [], { format: 1 }],
  ["promptIfReady", [{ force: true }], true],
  ["reset", [], true],
] as const)("wakes for %s", async (method, values, answer) => {
  const page = await newSite(NOT_SOON).openPage()
  expect([await Reflect.apply(page.amplify[method], undefined, values)]).toMatchObject([answer])
})

it("wakes when pages or events pile up", async () => {
  const site = await returningTo(NOT_SOON)
  for (let view = 0; view < 40; view++) await site.view()
  expect(site.loads).toBe(1)
  const page = await site.openPage()
  await page.act(() => Array.from({ length: 500 }, () => page.amplify.track("save")))
  expect([site.loads, Object.keys(site.localStorage).filter((key) => key.includes("/note/"))]).toEqual([
    2,
    [],
  ])
})

it("wakes for a draft and then for a waiting comment, and sleeps once that is delivered", async () => {
  let status = 503
  const critical = [http({ url: "/feedback", fetch: async () => new Response(null, { status }) })]
  const site = await returningTo({ ...NOT_SOON, critical })
  const first = await site.openPage()
  first.amplify.subscribe(() => {})
  await first.amplify.open("critical")
  await first.amplify.answer("edit", { comment: "Slow" })
  await first.close()

  const second = await site.openPage()
  expect([await second.prompt(), second.amplify.promptState().comment]).toEqual([true, "Slow"])
  await second.act(() => second.amplify.answer("send"))
  await second.close()

  status = 204
  await site.view()
  await site.view()
  expect([site.loads, site.documents.get("amplify/collectors/default/outbox")]).toEqual([3, undefined])
})

it.each([
  ["custom rules alone", { rules: [Rules.custom("paying", () => false)] }, 3],
  [
    "a custom rule beside one that blocks",
    { rules: [Rules.custom("paying", () => false), ...NOT_SOON.rules] },
    0,
  ],
  ["alwaysShow", { ...NOT_SOON, alwaysShow: true }, 3],
])("with %s, loads as often as it must", async (_, config, loads) => {
  const site = await returningTo(config)
  for (let view = 0; view < 3; view++) await site.view()
  expect(site.loads).toBe(loads)
})

it.each(["{", "7", '{"at":1772366400000}', '{"at":1772366400000,"requirements":[[null]]}'])(
  "loads if the condition is stored as %s",
  async (text) => {
    const site = await returningTo(NOT_SOON)
    site.localStorage.setItem('amplify/dormant/["default",""]/wake', text)
    await site.pass(HOUR)
    await site.view()
    await site.pass(HOUR)
    await site.view()
    expect([site.loads, site.errors]).toEqual([1, []])
  },
)

it("loads when localStorage refuses, and loses neither the event nor the session", async () => {
  const site = newSite(NOT_SOON)
  Object.getPrototypeOf(site.localStorage).setItem = () => {
    throw Error("QuotaExceededError")
  }
  await site.view({}, "save")
  expect((await site.history()).events).toMatchObject({
    save: { count: 1 },
    APP_SESSION_STARTED: { count: 1 },
  })
})

it("keeps its notes while the engine cannot load or store", async () => {
  const site = newSite(NOT_SOON)
  await site.view({}, "save")
  const onError = vi.fn()
  const offline = dormantAmplify(() => Promise.reject(Error("offline")), { onError })
  expect(await offline.explain()).toMatchObject({ reason: "fault" })
  offline.track("save")
  await offline.dispose()
  site.isStorageDown = true
  await site.history()
  site.isStorageDown = false
  expect([onError.mock.calls.length, (await site.history()).events.save?.count]).toEqual([1, 2])
})

it("notes nothing once it is disposed of, even if the engine failed to load", async () => {
  const site = newSite(NOT_SOON)
  await site.view({}, "save")
  const offline = dormantAmplify(() => Promise.reject(Error("offline")))
  await offline.explain()
  await offline.dispose()
  offline.track("save")
  document.dispatchEvent(new Event("visibilitychange"))
  expect(vi.getTimerCount()).toBe(0)
  expect((await site.history()).events.save?.count).toBe(1)
})

it("stores a note once when two engines wake together", async () => {
  const site = newSite(NOT_SOON)
  await site.view({}, "save")
  const pages = [await site.openPage(), await site.openPage()]
  const histories = await Promise.all(pages.map(({ amplify }) => amplify.history()))
  expect(histories.map((history) => history?.events.save?.count)).toEqual([1, 1])
})

it("counts only the crashes that pass its filter", async () => {
  const site = newSite(NOT_SOON, { standIn: { isCrash: (error) => `${error}`.includes("Boom") } })
  const page = await site.openPage()
  for (const message of ["Boom", "Noise", "ResizeObserver loop Boom"]) await page.fail(message)
  expect((await site.history()).events.APP_CRASHED?.count).toBe(1)
})

it("without the version, counts an update from when the engine loads", async () => {
  const site = await returningTo(NOT_SOON, { standIn: { app: undefined } })
  await site.view({ versionName: "2.0" }, "save")
  await site.pass(DAY)
  const { events, updatedAt } = await site.history({ versionName: "2.0" })
  expect([events.save?.versionName, events.APP_UPDATED?.count, updatedAt]).toEqual(["1.0", 1, Date.now()])
})

it("hands its notes to an eager page of the same site, in order", async () => {
  const site = newSite(NOT_SOON)
  const installedAt = Date.now()
  await site.view({}, "save")
  await site.pass(DAY)
  expect(await site.history({ eager: true })).toMatchObject({ installedAt, events: { save: { count: 1 } } })
})

it("keeps the notes of namespaces and of users apart", async () => {
  const site = newSite(NOT_SOON)
  const server = createAmplifyServer({
    app: { name: "Notes", id: "notes", versionName: "1" },
    storage: memory(),
  })
  // The real handler hashes, which fake timers cannot wait for.
  vi.useRealTimers()
  vi.useFakeTimers({ toFake: ["Date"] })
  const inNamespace = (namespace: string): PageOptions => ({ config: { namespace }, standIn: { namespace } })
  const asUser = (user: string): PageOptions => ({
    standIn: { user },
    over: (device) =>
      remote({
        url: "http://127.0.0.1/api",
        user,
        device,
        fetch: (url, init) => server.handler({ identify: () => user })(new Request(url, init)),
      }),
  })
  const owners = [{}, inNamespace("a"), inNamespace("a/b"), asUser("ann"), asUser("bob")]
  for (const [index, owner] of owners.entries()) await site.view(owner, `event ${index}`)
  for (const [index, owner] of owners.entries())
    expect(
      Object.keys((await site.history(owner)).events).filter((name) => name.startsWith("event")),
    ).toEqual([`event ${index}`])
  expect(site.errors).toEqual([])
})

it("gives an engine of another namespace only this page's events, says so, and sleeps no more", async () => {
  const site = newSite({ ...NOT_SOON, namespace: "other" })
  await site.view({}, "earlier")
  const page = await site.openPage()
  await page.track("now")
  await page.act(page.amplify.explain)
  await settle()
  const { events } = (await page.amplify.history())!
  expect([events.earlier, events.now?.count, events.APP_SESSION_STARTED?.count]).toEqual([undefined, 1, 1])
  expect(site.errors).toEqual([expect.stringContaining("Give dormantAmplify the namespace")])
  await site.view()
  expect(site.loads).toBe(2)
})
