// Comments through the `fetch` that a page really has: the browser's, and the one that Capacitor puts in its place.
import { createRequire } from "node:module"
import { serve } from "@amplify/harness"
import type { BrowserContext, Page } from "playwright-core"
import { expect, it, onTestFinished, vi } from "vitest"
import { newContext, pageScript, servePage, visit } from "./chromium.js"

const toLogin = () => new Response(null, { status: 302, headers: { location: "/login" } })
const ownEndpoint = vi.fn<(request: Request) => Promise<Response>>(
  async () => new Response(null, { status: 204 }),
)
const url = await servePage(pageScript("comment.ts"), { api: ownEndpoint })
const BRIDGE = createRequire(import.meta.url).resolve(
  "@capacitor/android/capacitor/src/main/assets/native-bridge.js",
)
const SEND = "amplify.open('critical', { comment: 'Sync is slow' })"
const IS_KEPT = "isKept('Sync is slow')"

/** An endpoint that sends no CORS headers. While it is `broken`, it gives that reply instead of taking the comment. */
const startEndpoint = async (broken?: () => Response) => {
  const received: Array<string> = []
  const { url, close } = await serve(async (request) => {
    if (request.method !== "POST") return new Response("Sign in")
    if (broken) return broken()
    received.push((await request.json()).comment)
    return new Response(null, { status: 204 })
  })
  onTestFinished(close)
  return { url, received, mend: () => (broken = undefined) }
}

/** Capacitor's own script, with `CapacitorHttp` on. Node stands for Android, whose client follows redirects too. */
const withCapacitorHttp = async (context: BrowserContext) => {
  await context.exposeFunction("nativeRequest", async ({ url, method, headers, data }) => {
    const response = await fetch(url, { method, headers, body: data })
    const { status } = response
    return {
      status,
      url: response.url,
      headers: Object.fromEntries(response.headers),
      data: await response.text(),
    }
  })
  await context.addInitScript(`
    WEBVIEW_SERVER_URL = location.origin
    Capacitor = { Plugins: {} }
    CapacitorHttpAndroidInterface = { isEnabled: () => true }
    androidBridge = {
      async postMessage(message) {
        const { pluginId, callbackId, options } = JSON.parse(message)
        if (pluginId !== "CapacitorHttp") return
        Capacitor.fromNative({ callbackId, success: true, data: await nativeRequest(options) })
      },
    }`)
  await context.addInitScript({ path: BRIDGE })
  return context
}

/** The `online` event cuts a back-off short. */
const afterRetry = (page: Page, code: string) =>
  expect.poll(() => page.evaluate(`dispatchEvent(new Event("online")), ${code}`))

const pageFor = (endpoint: string) =>
  `${url}/?lax&${new URLSearchParams({ endpoint: `${endpoint}/feedback` })}`

it("keeps a comment that Capacitor's fetch follows to a login page, and delivers it later", async () => {
  const endpoint = await startEndpoint(toLogin)
  const page = await visit(await withCapacitorHttp(await newContext()), pageFor(endpoint.url))
  expect(await page.evaluate(SEND)).toEqual({ outcome: "collected" })
  await expect
    .poll(() => page.evaluate("errors"))
    .toEqual([expect.stringContaining(`redirected a comment to ${endpoint.url}/login`)])
  expect(await page.evaluate(IS_KEPT)).toBe(true)

  endpoint.mend()
  await afterRetry(page, IS_KEPT).toBe(false)
  expect(endpoint.received).toEqual(["Sync is slow"])
})

it("keeps a comment that the browser refuses for CORS, and says so", async () => {
  const endpoint = await startEndpoint()
  const context = await newContext()
  // While it intercepts requests, Playwright answers every preflight itself.
  await context.unrouteAll()
  const page = await visit(context, pageFor(endpoint.url), { noisy: true })
  expect(await page.evaluate(SEND)).toEqual({ outcome: "collected" })
  await expect
    .poll(() => page.evaluate("errors"))
    .toEqual([expect.stringContaining("Check the URL and CORS")])
  expect([await page.evaluate(IS_KEPT), endpoint.received]).toEqual([true, []])
})

it("keeps a comment whose retry the browser sees only as an opaque redirect", async () => {
  ownEndpoint.mockResolvedValueOnce(new Response(null, { status: 503 })).mockResolvedValueOnce(toLogin())
  const page = await visit(await newContext(), `${url}/?endpoint=/api`, { noisy: true })
  expect(await page.evaluate(SEND)).toEqual({ outcome: "collected" })
  await afterRetry(page, "errors").toEqual([
    expect.stringContaining("refused a comment with a redirect, so it is kept"),
  ])
  await afterRetry(page, IS_KEPT).toBe(false)
  expect(ownEndpoint.mock.calls.map(([{ method }]) => method)).toEqual(["POST", "POST", "POST"])
})
