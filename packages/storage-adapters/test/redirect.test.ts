import { serve } from "@amplify/harness"
import { remote } from "@amplify/storage-adapters/remote"
import { testApp, testCollector, testStorage } from "@amplify/testing"
import { expect, it, onTestFinished } from "vitest"
import { newDevice, site } from "./site.js"

/** Follows every redirect with a GET, and does not say so, as OkHttp does. */
const nativeFetch = async (url: string, init: RequestInit) => {
  const response = await fetch(url, { ...init, redirect: "manual" })
  const location = response.headers.get("location")
  return location ? fetch(new URL(location, url), { headers: init.headers }) : response
}

const deviceOn = async (handle: Parameters<typeof serve>[0], fetch?: typeof nativeFetch) => {
  const { url, close } = await serve(handle)
  onTestFinished(close)
  const headers = () => ({ cookie: "ann" })
  return testApp(
    { rules: [], positive: [testCollector("store", true)] },
    { storage: remote({ url: `${url}/sync`, user: "ann", device: testStorage(), headers, fetch }) },
  )
}

it.each([
  [301, "a native client", nativeFetch, false],
  [302, "a native client", nativeFetch, false],
  [303, "standard fetch", undefined, false],
  [303, "standard fetch, while another device writes", undefined, true],
])('keeps "never" through a %i that is followed by %s', async (status, _, fetch, isRaced) => {
  const { handler, count, tab } = site()
  const other = tab(newDevice("ann"), "ann")
  let isRedirecting = false
  const app = await deviceOn(async (request) => {
    const { pathname, search } = new URL(request.url)
    if (!isRedirecting || pathname !== "/sync") return handler(request)
    if (isRaced) await other.track("saved")
    return new Response(null, { status, headers: { location: `/sync/${search}` } })
  }, fetch)
  await app.prompt()
  isRedirecting = true
  await app.answer("never")
  expect([await app.amplify.flush(), await count("ann", "USER_CHOSE_NEVER")]).toEqual([false, 0])
  expect(app.errors[0]?.message).toContain("Does that URL redirect?")

  isRedirecting = false
  await app.restart()
  expect([await app.amplify.flush(), await count("ann", "USER_CHOSE_NEVER")]).toEqual([true, 1])
})

it("delivers through a 307, to a server that spells the history in its own way", async () => {
  const { handler, count } = site()
  const app = await deviceOn(async (request) => {
    const { pathname, search } = new URL(request.url)
    if (pathname === "/sync")
      return new Response(null, { status: 307, headers: { location: `/sync/${search}` } })
    const response = await handler(request)
    const body = await response.json()
    const history = body.history && JSON.stringify(JSON.parse(body.history), null, 1)
    return Response.json({ ...body, history }, { status: response.status })
  })
  await app.prompt()
  await app.answer("never")
  expect([await app.amplify.flush(), await count("ann", "USER_CHOSE_NEVER"), app.errors]).toEqual([
    true,
    1,
    [],
  ])
})
