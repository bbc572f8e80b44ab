import { expect, it, onTestFinished, vi } from "vitest"
import { newDatabasePath } from "../database-path.js"
import { cookieOf, feedback, mounted, TOKEN } from "./client.js"

const PRIVATE = [
  "GET /",
  "GET /results",
  "GET /api/comments",
  "GET //api/comments",
  "GET /api/comments.csv",
  "GET /api/results",
  "PATCH /api/comments/a",
  "DELETE /api/comments/a",
  "DELETE /api/comments?user=ann",
  "POST /sample-data",
]

it.each([
  ["no token is sent", {}, {}],
  ["the token is wrong", {}, { authorization: "Bearer wrong" }],
  ["the cookie is made up", {}, { cookie: "amplify_inbox=9999999999999.x" }],
  ["the inbox has no token", { token: undefined }, { authorization: "Bearer undefined" }],
  ["authorize gives anything but true", { authorize: () => "yes" as unknown as boolean }, {}],
])("answers 401 when %s, and still receives", async (_, options, headers) => {
  const { request, post } = mounted(options)
  expect((await post("/feedback", feedback({ id: "a" }))).status).toBe(204)
  for (const [method, path] of PRIVATE.map((route) => route.split(" "))) {
    expect((await request(path, { method, headers })).status, path).toBe(401)
  }
})

it("takes its token from the environment", async () => {
  vi.stubEnv("AMPLIFY_INBOX_TOKEN", TOKEN)
  expect((await mounted({ token: undefined }).api("/api/results")).status).toBe(200)
})

it("signs in by a link, with a safe cookie and no referrer, and signs out", async () => {
  const { request } = mounted({ basePath: "/admin/inbox" })
  const response = await request(`/admin/inbox/sign-in?token=${TOKEN}`)
  expect([response.status, Object.fromEntries(response.headers)]).toMatchObject([
    303,
    { location: "/admin/inbox", "referrer-policy": "no-referrer" },
  ])
  expect(response.headers.get("set-cookie")!.split("; ").slice(1).sort()).toEqual([
    "HttpOnly",
    "Max-Age=2592000",
    "Path=/admin/inbox",
    "SameSite=Lax",
    "Secure",
  ])
  expect(cookieOf(response).cookie).not.toContain(TOKEN)
  const page = await request("/admin/inbox", { headers: cookieOf(response) })
  expect([page.status, page.headers.get("cache-control")]).toEqual([200, "no-store"])
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none'/)
  const out = await request("/admin/inbox/sign-out", { method: "POST" })
  expect(out.headers.get("set-cookie")).toMatch(/^amplify_inbox=; Max-Age=0.*Path=\/admin\/inbox/)
})

it("ends a session when the token changes, and after 30 days", async () => {
  const database = newDatabasePath()
  const headers = cookieOf(await mounted({ database }).signIn())
  const statusWith = async (token: string) =>
    (await mounted({ database, token }).request("/", { headers })).status
  expect([await statusWith(TOKEN), await statusWith("new")]).toEqual([200, 401])
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 30 * 86_400_000 })
  onTestFinished(() => void vi.useRealTimers())
  expect(await statusWith(TOKEN)).toBe(401)
})

it.each<Record<string, string>>([
  { origin: "https://other.example" },
  { origin: "null" },
  { "sec-fetch-site": "same-site", origin: "https://blog.app.example" },
  { "sec-fetch-site": "cross-site" },
])("changes nothing for another site's page: %j", async (foreign) => {
  const { post, request, signIn } = mounted({ authorize: ({ headers }) => headers.has("x-admin") })
  for (const credentials of [cookieOf(await signIn()), { "x-admin": "1" }]) {
    const { id } = feedback()
    await post("/feedback", feedback({ id }))
    const erase = async (from: object) =>
      (await request(`/api/comments/${id}`, { method: "DELETE", headers: { ...credentials, ...from } }))
        .status
    expect([await erase(foreign), await erase({ origin: "https://app.example" })]).toEqual([403, 204])
  }
})

it("stops guesses at the token, by form or header, and keeps sessions and other clients working", async () => {
  const { signIn, request, api } = mounted({ clientAddress: ({ headers }) => headers.get("x-real-ip") })
  const headers = cookieOf(await signIn())
  for (let guess = 0; guess < 20; guess++) expect((await signIn(`${guess}`)).status).toBe(401)
  const replies = [
    await signIn(),
    await api("/api/results"),
    await request("/", { headers }),
    await signIn(TOKEN, { "x-real-ip": "192.0.2.1" }),
  ]
  expect(replies.map(({ status }) => status)).toEqual([429, 429, 200, 303])
})
