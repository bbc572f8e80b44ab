import { type AmplifyConfig, Presets, Rules } from "@amplify/core"
import { createAmplifyServer } from "@amplify/core/server"
import { serve } from "@amplify/harness"
import { memory } from "@amplify/storage-adapters/memory"
import { remote } from "@amplify/storage-adapters/remote"
import { testApp, testCollector, testDevice, testStorage } from "@amplify/testing"
import { storageContract } from "@amplify/testing/contract"
import "@amplify/testing/vitest"
import fc from "fast-check"
import { describe, expect, it, onTestFinished, vi } from "vitest"

type Line = "up" | "down" | "loses replies" | "captive portal"

const backend = async () => {
  const server = createAmplifyServer({ app: testDevice().facts().app, storage: memory() })
  const handler = server.handler({ identify: ({ headers }) => headers.get("authorization") })
  const network = { line: (): Line => "up", writes: 0 }
  const { url, close } = await serve(async (request) => {
    const line = network.line()
    if (line === "down") return undefined
    if (line === "captive portal") return new Response("<h1>Sign in to the Wi-Fi</h1>")
    if (request.method === "PUT") network.writes++
    const response = await handler(request)
    return line === "loses replies" && request.method === "PUT" ? undefined : response
  })
  onTestFinished(close)
  const storage = (user = "ann", device = testStorage()) =>
    remote({ url, user, device, headers: () => ({ authorization: user }) })
  const device = (config: AmplifyConfig = {}, versionName = "1.0", own = storage()) =>
    testApp(
      { rules: [], positive: [testCollector("store", true)], ...config },
      { storage: own, device: testDevice({ app: { versionName } }) },
    )
  return { server, network, storage, device }
}

describe("the storage contract, through a real server", () => {
  for (const { name, run } of storageContract(async () => (await backend()).storage())) it(name, run)
})

it("holds an answer on every device of one user, and no other user's", async () => {
  const { device, storage } = await backend()
  const shared = testStorage()
  const phone = device({}, "1.0", storage("ann", shared))
  await phone.prompt()
  await phone.answer("never")
  await expect(device()).toBeBlockedBy("USER_CHOSE_NEVER")
  await expect(device({}, "1.0", storage("bob", shared))).toPrompt()
})

it("shows a show-once prompt on one of two devices", async () => {
  const { device } = await backend()
  const apps = [1, 2].map(() => device({ rules: [Rules.maxCount("PROMPT_SHOWN", 1)] }))
  expect((await Promise.all(apps.map((app) => app.prompt()))).sort()).toEqual([false, true])
})

it.each(["down", "loses replies", "captive portal"] as const)(
  "while the network is %s it does not prompt, and delivers once after a restart",
  async (line) => {
    const { device, network, server } = await backend()
    const phone = device({ alwaysShow: true })
    await phone.prompt()
    network.line = () => line
    await phone.track("save", 3)
    await phone.answer("never")
    expect(await phone.prompt()).toBe(false)
    await phone.close()

    network.line = () => "up"
    await phone.launch()
    expect((await server.history("ann"))?.events).toMatchObject({
      save: { count: 3 },
      USER_CHOSE_NEVER: { count: 1 },
    })
  },
)

it("delivers when the browser comes online", async () => {
  const page = new EventTarget()
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page))
  const { device, network, server } = await backend()
  network.line = () => "down"
  await device().track("save")
  network.line = () => "up"
  page.dispatchEvent(new Event("online"))
  await expect.poll(async () => (await server.history("ann"))?.events.save?.count).toBe(1)
})

it("counts every event once, whichever requests fail", async () => {
  const { device, network, server, storage } = await backend()
  let user = 0
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom<Line>("up", "up", "down", "loses replies"), { minLength: 40, maxLength: 40 }),
      async (lines) => {
        const apps = [1, 2].map((_, index) => device({}, "1.0", storage(`user ${index ? user : ++user}`)))
        const remaining = [...lines]
        network.line = () => remaining.pop() ?? "up"
        for (let round = 0; round < 3; round++)
          for (const app of apps) await app.track("save").then(round === 1 ? app.restart : undefined)
        network.line = () => "up"
        for (const app of apps) await app.restart()
        expect((await server.history(`user ${user}`))?.events.save?.count).toBe(6)
      },
    ),
    { seed: 6, numRuns: 15 },
  )
})

it("sees no update in another device's version, and no crash in another device's crash", async () => {
  const { device } = await backend()
  const [phone, laptop] = [
    device({ rules: Presets.classic }, "1.0"),
    device({ rules: Presets.classic }, "7.3"),
  ]
  for (let day = 0; day < 7; day++) for (const app of [phone, laptop]) await app.useForDays(1)
  await laptop.crash()
  await expect(laptop).toBeBlockedBy("crashCooldown")
  expect(await phone.prompt()).toBe(true)
  await phone.answer("positive", "decline")

  await laptop.useForDays(8)
  await expect(laptop).toBeBlockedBy("USER_DECLINED_POSITIVE_FEEDBACK")
  expect((await laptop.amplify.history())?.events.APP_UPDATED).toBeUndefined()
  await laptop.update("7.4")
  await laptop.passDays(7)
  await expect(laptop).toPrompt()
})

it("keeps the install date, the rollout seed and distinct days when the device's storage is erased", async () => {
  const { device, storage } = await backend()
  const own = testStorage()
  const safari = device({}, "1.0", storage("ann", own))
  await safari.useForDays(3)
  const { installedAt, seed, days } = (await safari.amplify.history())!
  own.contents.clear()
  await safari.restart()
  expect(await safari.amplify.history()).toMatchObject({ installedAt, seed, days })
  expect(days).toHaveLength(4)
})

it("sees what the server tracks, and resets for every device", async () => {
  const { device, server } = await backend()
  const [phone, laptop] = [1, 2].map(() => device({ rules: [Rules.minCount("order", 1)] }))
  await server.track("ann", "order")
  await expect(phone).toPrompt()
  expect(await phone.amplify.reset()).toBe(true)
  await expect(laptop).toBeBlockedBy("order")
})

it("writes nothing to decide, or to come back to the foreground", async () => {
  const { device, network } = await backend()
  const phone = device()
  await phone.launch()
  const { writes } = network
  phone.lifecycle.foreground()
  await phone.shouldPrompt()
  expect(network.writes).toBe(writes)
})

it("restarts a wait that a wrong clock put on the server", async () => {
  const { device } = await backend()
  const config = { rules: [Rules.cooldown("ask", 30)] }
  const [wrong, right] = [device(config), device(config)]
  await wrong.clock.set(Date.UTC(2040, 0))
  await wrong.track("ask")
  await right.launch()
  await right.passDays(30)
  await expect(right).toPrompt()
})

it("recovers from damage on the device, with the server's answer intact", async () => {
  const { device, storage } = await backend()
  const own = testStorage()
  const phone = device({}, "1.0", storage("ann", own))
  await phone.prompt()
  await phone.answer("never")
  for (const key of own.contents.keys()) own.contents.set(key, "{")
  await phone.restart()
  await expect(phone).toBeBlockedBy("USER_CHOSE_NEVER")
  expect(phone.errors.map(({ code }) => code)).toEqual(["damaged-history"])
})

it("names the status when the server refuses", async () => {
  const { url, close } = await serve(() => Response.json({ error: "Nobody is signed in" }, { status: 401 }))
  onTestFinished(close)
  const app = testApp({ rules: [] }, { storage: remote({ url, user: "ann", device: memory() }) })
  await expect(app).not.toPrompt()
  expect(app.errors[0]?.message).toBe(`Storage "remote" failed: ${url} answered 401 (Nobody is signed in)`)
})
