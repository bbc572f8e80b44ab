import { http, type HttpOptions } from "@amplify/collectors-http"
import { serve } from "@amplify/harness"
import { testApp } from "@amplify/testing"
import { expect, it, onTestFinished } from "vitest"

/** A reply as a native client gives it: with its last URL, and no word of a redirect. */
const nativeReply = (status: number, url: string) =>
  Object.defineProperty(new Response(null, { status }), "url", { value: url })

const send = async (url: string, fetch: HttpOptions["fetch"]) => {
  const app = testApp({ rules: [], critical: [http({ url, fetch })] })
  await app.prompt()
  await app.answer("critical", "agree")
  await app.amplify.answer("send", { comment: "Slow" })
  await app.idle()
  const isKept = [...app.storage.contents].some(([key, text]) => /collectors/.test(key) && /Slow/.test(text))
  return { isKept, errors: app.errors.map(({ message }) => message) }
}

const KEPT = { isKept: true, errors: [expect.stringContaining("redirected a comment")] }

it.each([
  ["/feedback", "/feedback/", 301],
  ["/feedback/", "/feedback", 302],
  ["/Feedback", "/feedback", 301],
  ["/feedback", "/en/feedback", 302],
  ["/feedback", "/feedback?signin=1", 303],
  ["/feedback?key=1", "/feedback", 302],
  ["/avis-é", "/avis-è", 301],
])("keeps a comment for %s that a client took to %s with a GET", async (from, to, status) => {
  const arrived: Array<string> = []
  const server = await serve(({ method, url }) => {
    if (url === new URL(from, url).href)
      return new Response(null, { status, headers: { location: encodeURI(to) } })
    arrived.push(method)
    return new Response("A page")
  })
  onTestFinished(server.close)
  const following: HttpOptions["fetch"] = async (url, init) => {
    const response = await fetch(new URL(url, server.url), { ...init, redirect: "follow" })
    await response.text()
    return nativeReply(response.status, response.url)
  }
  expect(await send(server.url + from, following)).toEqual(KEPT)
  expect(await send(from, following)).toEqual(KEPT)
  expect(arrived).toEqual(["GET", "GET"])
})

it.each([
  ["http://localhost/feedback", "http://localhost:443/feedback"],
  ["http://localhost/feedback", "http://www.localhost/feedback"],
  ["http://localhost/feedback", "https://localhost/feedback"],
])("keeps a comment for %s that is answered from %s", async (url, last) => {
  expect(await send(url, async () => nativeReply(200, last))).toEqual(KEPT)
})

it.each([
  ["HTTPS://LocalHost:443", "https://localhost/"],
  ["http://me:secret@localhost/feedback?#top", "http://localhost/feedback"],
  ["http://localhost/é|/%7euser?q=<a>", "http://localhost/%C3%A9%7C/~user?q=%3Ca%3E"],
  ["http://localhost/%ff", "http://localhost/%FF"],
  ["http://localhost/a/./b/../feedback", "http://localhost/a/feedback"],
  ["http://bücher.localhost/feedback", "http://xn--bcher-kva.localhost/feedback"],
  ["//localhost/feedback", "https://localhost/feedback"],
  ["/feedback", "https://localhost/feedback"],
])("delivers to %s, which a client spells %s", async (url, respelled) => {
  expect(await send(url, async () => nativeReply(200, respelled))).toEqual({ isKept: false, errors: [] })
})
