import { Webhook } from "standardwebhooks"
import { expect, it } from "vitest"
import { newDatabasePath } from "../database-path.js"
import { commentOf, SECRET, startForwarding } from "./running.js"
import { endpoint, status } from "./stand-ins.js"

type Reply = (id: string) => Response | undefined | Promise<Response>

const start = async (first: Reply) => {
  const service = { reply: first }
  const hook = await endpoint<{ data: { id: string } }>(({ data }) => service.reply(data.id))
  const options = { webhook: { url: hook.url, secret: SECRET } }
  const database = newDatabasePath()
  const inbox = await startForwarding(options, { database })
  return {
    ...{ service, hook, inbox, database },
    another: (time = inbox.now()) => startForwarding(options, { database, time }),
    arrived: () => hook.accepted.map(({ data }) => data.id),
  }
}
const ok = () => status(204)
const silence = () => new Promise<Response>(() => undefined)

it("signs each try by the Standard Webhooks rules, with the same ID and body", async () => {
  const { service, hook, inbox } = await start(() => status(500))
  const fields = { comment: "遅い 😀", context: { plan: "pro" } }
  const comment = commentOf("an.id\nü", inbox.now(), fields)
  await inbox.add(comment.id, fields)
  await inbox.run(inbox.comments.setStatus(comment.id, "done"))
  service.reply = ok
  await inbox.pass("5 seconds")

  const [first, second] = hook.requests
  const event = { type: "comment.created", timestamp: comment.receivedAt, data: comment }
  for (const { text, headers } of [first!, second!])
    expect(new Webhook(SECRET).verify(text, headers)).toEqual(event)
  expect(second!.headers["webhook-id"]).toBe(first!.headers["webhook-id"])
  expect(Number(second!.headers["webhook-timestamp"]) - Number(first!.headers["webhook-timestamp"])).toBe(5)
  expect([await inbox.failing(), await inbox.rows("amplify_deliveries")]).toEqual([[], []])
})

it("keeps its back-off across restarts", async () => {
  const { hook, inbox, another } = await start(() => status(503))
  await inbox.add("a")
  const since = new Date(inbox.now()).toISOString()
  let copy = inbox
  for (const [index, seconds] of [5, 10, 20].entries()) {
    await copy.stop()
    copy = await another(copy.now())
    await copy.pass(seconds * 1000 - 1)
    expect(hook.requests).toHaveLength(index + 1)
    await copy.pass(1)
    expect(hook.requests).toHaveLength(index + 2)
  }
  expect(await copy.failing()).toEqual([{ name: "Webhook", since, lastError: "HTTP 503", waiting: 1 }])
})

it.each([
  [429, () => "120"],
  [503, (now: number) => new Date(now + 120_000).toUTCString()],
])("holds every copy to the Retry-After of a %i", async (code, header) => {
  const { service, inbox, another, arrived } = await start(() =>
    status(code, { "retry-after": header(inbox.now()) }),
  )
  await inbox.add("a")
  service.reply = ok
  const other = await another()
  await other.add("b")
  await other.pass("119 seconds")
  expect(arrived()).toEqual([])
  await other.pass("1 second")
  expect(arrived().sort()).toEqual(["a", "b"])
})

it.each([400, 413, 500])("sends the others while one comment gets a %i", async (code) => {
  const { inbox, arrived } = await start((id) => (id === "bad" ? status(code) : ok()))
  for (const id of ["bad", "b", "c"]) await inbox.add(id)
  await inbox.pass("1 second")
  expect(arrived().sort()).toEqual(["b", "c"])
})

it("tries a destination that is gone only rarely, and loses nothing when it is back", async () => {
  const { service, hook, inbox, arrived } = await start(() => status(410))
  for (const id of ["a", "b", "c"]) await inbox.add(id)
  for (let step = 0; step < 14; step++) await inbox.pass("10 minutes")
  // After 0, 10, 20, 40, 80 and 140 minutes.
  expect(hook.requests).toHaveLength(6)
  expect(await inbox.failing()).toMatchObject([{ waiting: 3 }])
  service.reply = ok
  await inbox.pass("1 hour")
  expect([arrived().sort(), await inbox.failing()]).toEqual([["a", "b", "c"], []])
})

it("tries a destination that was gone at once after a restart", async () => {
  const { service, inbox, another, arrived } = await start(() => status(404))
  await inbox.add("a")
  await inbox.stop()
  service.reply = ok
  await another(inbox.now() + 5000)
  await expect.poll(arrived).toEqual(["a"])
})

it("takes a redirect as a failure", async () => {
  const elsewhere = await endpoint(ok)
  const { inbox } = await start(() => status(307, { location: elsewhere.url }))
  await inbox.add("a")
  expect(await inbox.failing()).toMatchObject([{ lastError: "HTTP 307 (redirects are not followed)" }])
  expect(elsewhere.requests).toEqual([])
})

it("names no address when it cannot connect", async () => {
  const { hook, inbox } = await start(ok)
  await hook.close()
  await inbox.add("a")
  expect(inbox.logs).toEqual(["Forwarding to Webhook failed: The connection failed (ECONNREFUSED)"])
})

it("holds up neither new comments nor other destinations while one is silent, and then times out", async () => {
  const [silent, slack] = [await endpoint(silence), await endpoint(ok)]
  const inbox = await startForwarding({ slack: slack.url, webhook: { url: silent.url, secret: SECRET } })
  await inbox.post("a")
  await expect.poll(() => [silent.requests.length, slack.accepted.length]).toEqual([1, 1])
  await inbox.post("b")
  await inbox.adjust("20 seconds")
  await expect.poll(inbox.failing).toMatchObject([{ lastError: "No answer in 20 seconds", waiting: 2 }])
})

it("takes over from a copy that froze while sending, once its lease has run out", async () => {
  const { service, hook, inbox, another, arrived } = await start(silence)
  await inbox.post("a")
  await expect.poll(() => hook.requests).toHaveLength(1)
  service.reply = ok
  const other = await another(inbox.now() + 1)
  await other.pass("59 seconds")
  expect(arrived()).toEqual([])
  await other.pass("1 second")
  expect(arrived()).toEqual(["a"])
})

it("hands over at once when it is stopped while sending", async () => {
  const { service, hook, inbox, another, arrived } = await start(silence)
  await inbox.post("a")
  await expect.poll(() => hook.requests).toHaveLength(1)
  await inbox.stop()
  service.reply = ok
  await another()
  await expect.poll(arrived).toEqual(["a"])
})

it("does not send a comment that was erased or marked as spam while it waited", async () => {
  const { service, inbox, arrived } = await start(() => status(503))
  for (const id of ["erased", "spam", "kept"]) await inbox.add(id)
  await inbox.run(inbox.comments.erase("erased"))
  await inbox.run(inbox.comments.setStatus("spam", "spam"))
  service.reply = ok
  await inbox.pass("5 seconds")
  expect([arrived(), await inbox.rows("amplify_deliveries")]).toEqual([["kept"], []])
})

it("gives up after seven days, says so, and stays listed as failing", async () => {
  const { inbox } = await start(() => status(503))
  await inbox.add("a")
  await inbox.pass("167 hours")
  expect(await inbox.failing()).toMatchObject([{ waiting: 1 }])
  await inbox.pass("2 hours")
  await expect.poll(inbox.failing).toMatchObject([{ waiting: 0 }])
  expect(inbox.logs).toContainEqual(expect.stringMatching(/^Gave up forwarding 1 comment.* to webhook/))
})

it.each([false, true])("clears away a removed destination (another is left: %s)", async (hasOther) => {
  const { hook, inbox, database } = await start(() => status(503))
  await inbox.add("a")
  await inbox.stop()
  const later = await startForwarding(hasOther ? { slack: hook.url } : {}, { database, time: inbox.now() })
  const rows = () => Promise.all(["amplify_deliveries", "amplify_destinations"].map(later.rows))
  expect([(await rows()).flat().length, await later.failing()]).toEqual([2, []])
  await expect.poll(() => later.adjust("1 day").then(rows)).toEqual([[], []])
  expect(hook.requests).toHaveLength(1)
})
