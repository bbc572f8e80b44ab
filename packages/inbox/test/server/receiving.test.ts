import { once } from "node:events"
import { request as httpRequest } from "node:http"
import { expect, it, onTestFinished, vi } from "vitest"
import { ownerOf } from "../../../core/src/server/owner.js"
import { feedback, mounted, served } from "./client.js"

const logged = () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  return (text: string) => log.mock.calls.filter((call) => call.join(" ").includes(text))
}

const nested = (levels: number) =>
  `{"id":"a","comment":"[{\\"","context":${"[".repeat(levels)}${"]".repeat(levels)}}`

it.each([
  ["/feedback", "{", 400],
  ["/feedback", "null", 422],
  ["/feedback", { comment: "no ID" }, 422],
  ["/feedback", { id: "a", comment: 5 }, 422],
  ["/feedback", { id: "a".repeat(201), comment: "" }, 422],
  ["/results", { id: "no revision" }, 422],
])("refuses a post to %s of %j with %i", async (path, body, status) => {
  const response = await mounted().post(path, body)
  expect([response.status, await response.json()]).toEqual([status, { error: expect.any(String) }])
})

it("allows 32 levels of nesting", async () => {
  const { post } = mounted()
  const replies = await Promise.all([31, 32, 200_000].map((levels) => post("/feedback", nested(levels))))
  expect(replies.map(({ status }) => status)).toEqual([204, 422, 422])
})

it.each([
  ["says its length", { "content-length": "100000000" }, 1],
  ["is chunked", {}, 600_000],
])("refuses a large body that %s before it has ended", async (_, headers, bytes) => {
  const { url } = await served()
  const request = httpRequest(`${url}/feedback`, { method: "POST", headers })
  request.write("x".repeat(bytes))
  const [response] = await once(request, "response")
  request.destroy()
  expect(response.statusCode).toBe(413)
})

it("limits comments and results apart, tells a browser when to retry, and lets it in then", async () => {
  vi.useFakeTimers({ toFake: ["Date"] })
  onTestFinished(() => void vi.useRealTimers())
  const lines = logged()
  const { post } = await served({ rateLimit: 1 })
  const comment = () => post("/feedback", feedback(), { origin: "http://localhost:5173" })
  const result = () => post("/results", { id: "a", revision: 1 })
  const replies = [await result(), await result(), await comment(), await comment()]
  expect(replies.map(({ status }) => status)).toEqual([204, 429, 204, 429])
  expect(Object.fromEntries(replies[3].headers)).toMatchObject({
    "retry-after": "60",
    "access-control-expose-headers": "Retry-After",
  })
  expect(lines("X-Forwarded-For")).toHaveLength(1)
  vi.advanceTimersByTime(60_000)
  expect((await comment()).status).toBe(204)
})

it.each([
  [undefined, "192.0.2.1", "192.0.2.2", 204],
  [undefined, "1.1.1.1, 192.0.2.1", "2.2.2.2, 192.0.2.1:4711", 429],
  [0, "192.0.2.1", "192.0.2.2", 429],
  [2, "192.0.2.1, 10.0.0.1", "192.0.2.2, 10.0.0.1", 204],
  [1, "2001:db8::1", "[2001:DB8:0:0:ffff::2]:80", 429],
  [1, "2001:db8:0:1::1", "2001:db8:0:2::1", 204],
  [1, "::ffff:192.0.2.1", "::ffff:192.0.2.2", 204],
  [1, "::ffff:192.0.2.1", "192.0.2.1", 429],
  [1, "nonsense", "other nonsense", 429],
])("with trustProxy %s, after %s a post for %s gets %i", async (trustProxy, first, second, status) => {
  const { post, comments } = await served({ rateLimit: 1, trustProxy })
  await post("/feedback", feedback(), { "x-forwarded-for": first })
  expect((await post("/feedback", feedback(), { "x-forwarded-for": second })).status).toBe(status)
  expect(JSON.stringify(await comments())).not.toContain(first)
})

it("limits by clientAddress, and says once that it cannot limit a client without one", async () => {
  const lines = logged()
  const { post } = mounted({ rateLimit: 1, clientAddress: ({ headers }) => headers.get("x-real-ip") })
  const statuses = []
  for (const ip of ["192.0.2.1", "192.0.2.1", "", ""]) {
    statuses.push((await post("/feedback", feedback(), { "x-real-ip": ip })).status)
  }
  expect([statuses, lines("not rate-limited").length]).toEqual([[204, 429, 204, 204], 1])
})

it("allows the listed origins and its own, and names a refused one once", async () => {
  const lines = logged()
  const { post, request, comments } = mounted({ origins: ["https://Notes.example/", "moz-extension://*"] })
  const from = async (origin: string) => (await post("/feedback", feedback(), { origin })).status
  const allowed = ["https://notes.example", "https://app.example", "moz-extension://1234"]
  const refused = ["https://other.example", "https://other.example", "http://localhost:3000", "null"]
  expect(await Promise.all(allowed.map(from))).toEqual([204, 204, 204])
  expect(await Promise.all(refused.map(from))).toEqual([403, 403, 403, 403])
  expect([(await comments()).length, lines("other.example").length]).toEqual([3, 1])

  const headers = { origin: allowed[0], "access-control-request-headers": "idempotency-key" }
  const preflight = await request("/results", { method: "OPTIONS", headers })
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    "access-control-allow-origin": allowed[0],
    "access-control-allow-headers": "idempotency-key",
  })
  expect((await request("/api/comments", { headers })).headers.has("access-control-allow-origin")).toBe(false)
})

it("attaches the signed-in user, but never to another user's comment", async () => {
  const { post, comments, api } = mounted({ identify: ({ headers }) => headers.get("x-user") })
  const owner = await ownerOf("ann")
  expect((await post("/feedback", feedback({ owner }), { "x-user": "bob" })).status).toBe(409)
  await post("/feedback", feedback({ owner }), { "x-user": "ann" })
  await post("/feedback", feedback({ user: "ann" }))
  expect((await comments()).map(({ user }) => user)).toEqual([undefined, "ann"])
  expect(await (await api("/api/comments?user=ann", { method: "DELETE" })).json()).toEqual({ deleted: 1 })
})

it("has the client retry when identify throws", async () => {
  const lines = logged()
  const { post } = mounted({ identify: () => Promise.reject(Error("No session store")) })
  expect((await post("/feedback", feedback())).status).toBe(503)
  expect(lines("No session store")).toHaveLength(1)
})
