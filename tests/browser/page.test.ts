import { serve } from "@amplify/harness"
import { afterAll, expect, it } from "vitest"
import { newContext, pageScript, press, servePage, visit } from "./chromium.js"

const url = await servePage(pageScript("instance.tsx"))
const elsewhere = await serve(
  ({ url }) => new Response("throw Error('theirs')", { status: url.endsWith(".js") ? 200 : 404 }),
)
afterAll(elsewhere.close)

const add = (tag: string, src: string) =>
  `document.body.append(Object.assign(document.createElement("${tag}"), { src: "${src}" }))`
const inline = (code: string) =>
  `document.body.append(Object.assign(document.createElement("script"), { text: ${JSON.stringify(code)} }))`

const rejection = (message: string) => inline(`Promise.reject(Error(${JSON.stringify(message)}))`)

const HARMLESS = [
  "Failed to fetch (api.example.com)",
  "Network Error",
  "canceled",
  "Load failed (api.example.com)",
  "network error",
  "The Internet connection appears to be offline.",
  "The network connection was lost.",
  "Network request failed",
  "fetch failed",
  "terminated",
  " A network error occurred.",
  "NEXT_REDIRECT",
  "NEXT_HTTP_ERROR_FALLBACK;404",
  "NetworkError when attempting to fetch resource. (api.example.com:8443)",
  "Importing a module script failed.",
  "'text/html' is not a valid JavaScript MIME type.",
  "Loading chunk app/page failed.\n(error: /page.js)",
  "Loading CSS chunk 12 failed.",
  "Failed to load chunk /_next/static/chunks/a.js from module 1",
  "Unable to preload CSS for /assets/a.css",
  "Text content does not match server-rendered HTML.",
  "There was an error while hydrating this Suspense boundary. Switched to client rendering.",
  "Minified React error #425; visit",
]
const HARMFUL = [
  "Failed to fetch the user",
  "Minified React error #185; visit",
  "store.hydrate is not a function",
]

it.each<readonly [string, string, number]>([
  ["an uncaught error", inline("null.x"), 1],
  ["a thrown string", inline("throw 'boom'"), 1],
  ["an unhandled rejection", inline("Promise.reject(Error('boom'))"), 1],
  [
    "a ResizeObserver loop",
    "new ResizeObserver(([{ target }]) => (target.style.height = `${target.clientHeight + 1}px`)).observe(document.body)",
    0,
  ],
  ["another origin's script", add("script", `${elsewhere.url}/theirs.js`), 0],
  ["an image that fails to load", add("img", `${elsewhere.url}/missing.png`), 0],
  [
    "an extension's error",
    "dispatchEvent(new ErrorEvent('error', { message: 'boom', filename: 'chrome-extension://abc/content.js' }))",
    0,
  ],
  [
    "an extension's rejection",
    inline(
      "Promise.reject(Object.assign(Error('boom'), { stack: 'Error: boom\\n at moz-extension://abc/content.js:1' }))",
    ),
    0,
  ],
  ["an aborted request", inline("fetch('/', { signal: AbortSignal.abort() })"), 0],
  ["a failed request", inline(`fetch('${elsewhere.url}')`), 0],
  ["a failed import", inline(`import('${elsewhere.url}/missing')`), 0],
  ...HARMLESS.map((message) => [message, rejection(message), 0] as const),
  ...HARMFUL.map((message) => [message, rejection(message), 1] as const),
  ["an error that the app filters", inline("throw Error('filtered')"), 0],
])("knows whether %s is a crash", async (_, cause, crashes) => {
  const page = await visit(await newContext(), `${url}/?lax`, { noisy: true })
  await page.evaluate(`new Promise((raised) => {
    for (const type of ["error", "unhandledrejection"]) addEventListener(type, () => setTimeout(raised), true)
    ${cause}
  })`)
  expect(await page.evaluate("count('APP_CRASHED')")).toBe(crashes)
})

it.each(["development", "production"])(
  "takes React's recovery from a mismatch in %s for no crash",
  async (mode) => {
    const page = await visit(await newContext(), url, { noisy: true })
    const raised = page.waitForEvent("pageerror")
    const define = { "process.env.NODE_ENV": JSON.stringify(mode) }
    await page.evaluate(pageScript("mismatch.tsx", { format: "iife", define }))
    expect((await raised).message).toMatch(mode === "production" ? /React error #418/ : /^Hydration failed/)
    await page.getByText("From the client").waitFor()
    expect(await page.evaluate("count('APP_CRASHED')")).toBe(0)
  },
)

it.each(["null.x", "throw 'boom'", "Promise.reject(Error('boom'))"])(
  "counts one crash when the set-up was evaluated five times before %s",
  async (code) => {
    const page = await visit(await newContext(), `${url}/?lax`, { noisy: true })
    await page.evaluate("void (instances = [amplify, setUp(), setUp(), setUp(), setUp()])")
    await Promise.all([page.waitForEvent("pageerror"), page.evaluate(inline(code))])
    await page.evaluate("Promise.all(instances.map((each) => each.flush()))")
    expect(await page.evaluate("count('APP_CRASHED')")).toBe(1)
  },
)

it("opens Play's listing in a new window that cannot reach the app", async () => {
  const context = await newContext()
  const page = await visit(context, `${url}/?prompt`)
  const opening = context.waitForEvent("page")
  await press(page, "Yes, I am", "Leave a review")
  const opened = await opening
  await opened.waitForURL(/play\.google/)
  expect([context.intercepted, await opened.evaluate("opener")]).toEqual([
    ["https://play.google.com/store/apps/details?id=com.example.notes"],
    null,
  ])
})

it("starts the write, then opens the mail link, before the click has ended", async () => {
  const page = await visit(await newContext(), `${url}/?prompt`)
  await press(page, "Not really")
  await page.evaluate("amplify.flush()")
  const duringClick = await page.locator("[data-part=primary]").evaluate((button: HTMLElement) => {
    const calls: Array<string> = []
    const { transaction } = IDBDatabase.prototype
    IDBDatabase.prototype.transaction = function (store, mode) {
      calls.push(`${mode}`)
      return transaction.call(this, store, mode)
    }
    window.open = (link) => (calls.push(`${link}`.split("?")[0]), {} as Window)
    button.click()
    return [...calls]
  })
  expect(duringClick).toEqual(["readwrite", "mailto:help@example.com"])
})

it("only notes an event between freeze and resume, and stores it afterwards", async () => {
  const page = await visit(await newContext(), url)
  await page.evaluate(`amplify.flush().then(() => {
    document.addEventListener("freeze", () => amplify.track("frozen"))
    document.addEventListener("resume", () => (window.notes = Object.values(localStorage).join()))
  })`)
  // Playwright keeps every page visible, which Chromium does not freeze.
  await page.evaluate("void document.dispatchEvent(new Event('freeze'))")
  expect(await page.evaluate("amplify.flush()")).toBe(false)
  await page.evaluate("void document.dispatchEvent(new Event('resume'))")
  expect(await page.evaluate("Promise.all([notes, count('frozen'), errors])")).toEqual([
    expect.stringContaining("frozen"),
    1,
    [],
  ])
})
