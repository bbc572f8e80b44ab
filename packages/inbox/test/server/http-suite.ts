// What must hold on every database. tests/postgres runs it too.
import { http, httpReporter } from "@amplify/collectors-http"
import { testApp } from "@amplify/testing"
import { expect, it } from "vitest"
import { cookieOf, feedback, served, startCommand } from "./client.js"

const result = (fields: object) => ({
  id: "showing",
  revision: 1,
  flow: "rating",
  shownAt: new Date().toISOString(),
  outcome: "pending",
  appVersion: "2.1",
  ...fields,
})

/** Posts from 20 clients until the inbox is gone, sends it the signal midway, and gives the acknowledged IDs. */
export const loadUntil = async (inbox: Awaited<ReturnType<typeof startCommand>>, signal: NodeJS.Signals) => {
  const acknowledged: Array<string> = []
  const keepPosting = async () => {
    for (;;) {
      const sent = feedback()
      const { ok } = await inbox.post("/feedback", sent)
      if (ok && acknowledged.push(sent.id) === 300) inbox.program.process.kill(signal)
    }
  }
  await Promise.allSettled(Array.from({ length: 20 }, keepPosting))
  expect(acknowledged.length).toBeGreaterThanOrEqual(300)
  return acknowledged
}

export const httpSuite = (newDatabase: () => Promise<string>, copies: number): void => {
  const start = async () => served({ database: await newDatabase(), rateLimit: 0 }, copies)

  it("takes what the real clients post", async () => {
    const { url, comments, api } = await start()
    const app = testApp({
      rules: [],
      critical: [http({ url: `${url}/feedback`, context: () => ({ screen: "/notes" }) })],
      reporters: [httpReporter({ url: `${url}/results` })],
    })
    await app.prompt()
    await app.answer({ answer: "critical", rating: 2 }, "agree", { answer: "send", comment: "Too slow" })
    await expect
      .poll(() => comments())
      .toMatchObject([
        { comment: "Too slow", rating: 2, scale: 5, status: "open", context: { screen: "/notes" } },
      ])
    await expect
      .poll(async () => (await api("/api/results")).json())
      .toMatchObject({ shown: 1, ratings: { 2: 1 }, outcomes: { feedback: 1 } })
    expect(app.errors).toEqual([])
  })

  it("stores the first release's payload once, however often it is posted at once", async () => {
    const { post, comments } = await start()
    const sent = feedback()
    const replies = await Promise.all(Array.from({ length: 10 }, () => post("/feedback", sent)))
    expect(replies.map(({ status }) => status)).toEqual(Array(10).fill(204))
    expect(await comments()).toMatchObject([{ ...sent, appName: "Notes", appVersion: "2.1" }])
  })

  it("keeps the highest revision of a result", async () => {
    const { post, api } = await start()
    await post("/results", result({ revision: 3, rating: 5 }))
    await post("/results", result({ revision: 2, rating: 1 }))
    await post("/results", result({ id: "survey", rating: 10, scale: 10, shownAt: "2999-01-01T00:00:00Z" }))
    const { shown, ratings, nps, days } = await (await api("/api/results")).json()
    expect([shown, ratings, nps]).toEqual([2, { 5: 1 }, { score: 100, count: 1 }])
    expect(days.at(-1).day < "2999").toBe(true)
  })

  it("loses no comment to odd text or odd fields", async () => {
    const { post, comments } = await start()
    const odd = { rating: "five", scale: 7, createdAt: "+275760-09-13T00:00:00Z", facts: null, contact: 5 }
    await post("/feedback", { id: "bare", comment: "" })
    await post("/feedback", { id: "odd", comment: "x", ...odd, context: [], user: "ann", status: "spam" })
    await post("/feedback", feedback({ id: "a\0", comment: "a\0b\ud83d😀", context: { "k\0": ["\udc00"] } }))
    const [repaired, lenient, bare] = await comments()
    expect(repaired).toMatchObject({ id: "a�", comment: "a�b�😀", context: { "k�": ["�"] } })
    const { receivedAt } = lenient
    expect(lenient).toEqual({
      id: "odd",
      comment: "x",
      status: "open",
      facts: {},
      receivedAt,
      createdAt: receivedAt,
    })
    expect(bare.id).toBe("bare")
  })

  it("takes the longest comment, with every character escaped", async () => {
    const { post, comments } = await start()
    await post("/feedback", `{"id":"long","comment":"${"\\ud83d\\ude00".repeat(20_000)}"}`)
    expect(await comments()).toMatchObject([{ comment: "😀".repeat(20_000) }])
  })

  it("filters, and keeps the filter from page to page", async () => {
    const { post, comments, api } = await start()
    for (const id of ["a", "b", "c"]) await post("/feedback", feedback({ id, comment: "Café crash" }))
    await post("/feedback", feedback({ id: "d", rating: 5, facts: { app: { versionName: "3" } } }))
    await api("/api/comments/b", { method: "PATCH", body: '{"status":"done"}' })
    const [first] = (await comments()).map(({ receivedAt }) => receivedAt.slice(0, 10)).sort()
    const expected = {
      "q=cafe&limit=1": "cba",
      "status=done": "b",
      "version=3&q=": "d",
      "rating=2": "cba",
      [`from=${first}`]: "dcba",
      "to=2020-01-01": "",
      "q=%22%00'*": expect.any(String),
    }
    for (const [query, ids] of Object.entries(expected)) {
      expect((await comments(query)).map(({ id }) => id).join(""), query).toEqual(ids)
    }
    for (const query of ["status=new", "rating=x", "from=2026-02-30", "limit=0"]) {
      expect((await api(`/api/comments?${query}`)).status, query).toBe(400)
    }
  })

  it("exports CSV that Excel reads as text", async () => {
    const { post, api } = await start()
    await post("/feedback", feedback({ id: "a", comment: '=SUM(1,"2")' }))
    await post("/feedback", feedback({ id: "b", comment: "崩溃\n=1" }))
    const csv = Buffer.from(await (await api("/api/comments.csv")).arrayBuffer()).toString()
    expect(csv.split("\r\n")).toEqual([
      expect.stringMatching(/^\uFEFFid,receivedAt,/),
      expect.stringContaining(',"崩溃\n=1",2,5,'),
      expect.stringContaining(`,"'=SUM(1,""2"")",`),
      "",
    ])
    expect((await (await api("/api/comments.csv?q=sum")).text()).split("\r\n")).toHaveLength(3)
  })

  it("erases a comment for good, and all from one address", async () => {
    const { post, api, comments } = await start()
    const sent = feedback({ id: `a/b?;%${"é".repeat(190)}` })
    const erase = (rest: string) => api(`/api/comments${rest}`, { method: "DELETE" })
    await post("/feedback", sent)
    await post("/feedback", feedback({ contact: "Ann@example.com" }))
    await post("/feedback", feedback({ id: "kept" }))
    expect((await erase(`/${encodeURIComponent(sent.id)}`)).status).toBe(204)
    expect((await post("/feedback", sent)).status).toBe(204)
    expect(await (await erase("?contact=ann@example.com")).json()).toEqual({ deleted: 1 })
    const refused = await Promise.all(["", "?user=", "?user=a&status=spam", "/unknown"].map(erase))
    expect(refused.map(({ status }) => status)).toEqual([400, 400, 400, 404])
    expect(await comments()).toMatchObject([{ id: "kept" }])
  })

  it("finds, exports and erases the comments of one address, with a plus as typed", async () => {
    const { post, api, comments } = await start()
    await post("/feedback", feedback({ id: "a", contact: "Ann+x@example.com", rating: 5 }))
    await post("/feedback", feedback({ id: "b", comment: "Write to ann+x@example.com" }))
    await post("/feedback", feedback({ id: "c", contact: "ann+x@example.com" }))
    await post("/feedback", feedback({ id: "d", contact: "ann@example.com" }))
    await post("/feedback", feedback({ id: "e", contact: "call me" }))
    const expected = {
      "contact=ann+x@example.com&limit=1": "ca",
      "contact=ANN%2Bx@example.com&rating=5": "a",
      "contact=call+me": "e",
      "contact=ann@example.com&q=absent": "",
      "user=nobody%00": "",
      "q=ann%2Bx@example.com": "cba",
      "q=ann%2Bx@example.com&limit=1": "cba",
      "q=ann%2Bx@example.com&rating=2": "cb",
    }
    for (const [query, ids] of Object.entries(expected)) {
      expect((await comments(query)).map(({ id }) => id).join(""), query).toEqual(ids)
    }
    const csv = await (await api("/api/comments.csv?contact=ann+x@example.com")).text()
    expect(csv.match(/^\w(?=,)/gm)).toEqual(["c", "a"])
    const erased = await api("/api/comments?contact=ann+x@example.com", { method: "DELETE" })
    expect(await erased.json()).toEqual({ deleted: 2 })
  })

  it("accepts one copy's cookie at every copy", async () => {
    const { signIn, request } = await start()
    const headers = cookieOf(await signIn())
    for (const path of ["/", "/results", "/api/comments"]) {
      expect((await request(path, { headers })).status).toBe(200)
    }
  })

  it("loses no acknowledged comment to kill -9 under load", async () => {
    const database = await newDatabase()
    const acknowledged = await loadUntil(await startCommand(database), "SIGKILL")
    const stored = await (await served({ database }, copies)).comments()
    expect(stored.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged))
  })
}
