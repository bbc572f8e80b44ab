// Code that runs where the user cannot see it neither asks nor starts a session.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder, serve } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { pageScript } from "./chromium.js"
import { launchChromium, launchFirefox } from "./puppeteer.js"

const UNSEEN = { asked: false, sessions: 0, days: 0 }
const IN_USE = { asked: true, sessions: 1, days: 1 }
const IN_VIEW = { asked: true, sessions: 0, days: 1 }

const WITNESS = '<script src="/witness.js"></script>'
const PAGES: Record<string, string> = {
  "/app": WITNESS,
  "/worker": '<script>navigator.serviceWorker.register("/witness.js")</script>',
  "/lobby":
    '<a href="/app">App</a><script type="speculationrules">{"prerender":[{"urls":["/app"]}]}</script>',
  "/instance": '<script type="module" src="/instance.js"></script>',
}

/** A site that keeps the last report from each path at which the witness runs. */
const startSite = async () => {
  const reports: Record<string, unknown> = {}
  const respond = (body: string, type: string) =>
    new Response(body, { headers: { "content-type": `text/${type}` } })
  const { url, close } = await serve(async (request) => {
    const { pathname } = new URL(request.url)
    if (request.method === "POST") reports[pathname.slice("/report".length)] = await request.json()
    if (pathname === "/witness.js") return respond(script, "javascript")
    if (pathname === "/instance.js") return respond(pageScript("instance.tsx"), "javascript")
    return respond(`<!doctype html><meta charset="utf-8">${PAGES[pathname] ?? ""}`, "html")
  })
  onTestFinished(close)
  const script: string = pageScript("witness.ts", { format: "iife", define: { SERVER: JSON.stringify(url) } })
  return { url, script, reportFrom: (path: string) => expect.poll(() => reports[path], { timeout: 30_000 }) }
}

const writeExtension = (script: string, manifest: object, files: Record<string, string> = {}) => {
  const folder = scratchFolder(onTestFinished)
  const base = { manifest_version: 3, name: "Clipper", version: "1.4.0" }
  const all = { "manifest.json": JSON.stringify({ ...base, ...manifest }), "witness.js": script, ...files }
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text)
  return folder
}

it("a page that loads in a hidden tab waits for the user", async () => {
  const [{ url, reportFrom }, browser] = await Promise.all([startSite(), launchChromium()])
  const page = await browser.newPage()
  await (await browser.newPage()).bringToFront()
  await page.goto(`${url}/app`)
  await reportFrom("/app").toEqual(UNSEEN)
  await page.bringToFront()
  await reportFrom("/app").toEqual(IN_USE)
})

it("a prerendered page waits for the user", async () => {
  const [{ url, reportFrom }, browser] = await Promise.all([startSite(), launchChromium()])
  const page = await browser.newPage()
  await page.goto(`${url}/lobby`)
  await reportFrom("/app").toEqual(UNSEEN)
  await page.click("a")
  await reportFrom("/app").toEqual(IN_USE)
})

it("a service worker is in the background", async () => {
  const [{ url, reportFrom }, browser] = await Promise.all([startSite(), launchChromium()])
  await (await browser.newPage()).goto(`${url}/worker`)
  await reportFrom("/witness.js").toEqual(UNSEEN)
})

it("an extension's worker is in the background, and its content script follows the page", async () => {
  const { url, script, reportFrom } = await startSite()
  const folder = writeExtension(script, {
    background: { service_worker: "witness.js" },
    content_scripts: [{ matches: ["http://127.0.0.1/*"], js: ["witness.js"] }],
  })
  const browser = await launchChromium([`--load-extension=${folder}`])
  await reportFrom("/witness.js").toEqual(UNSEEN)

  const page = await browser.newPage()
  await (await browser.newPage()).bringToFront()
  await page.goto(`${url}/theirs`)
  await reportFrom("/theirs").toEqual(UNSEEN)
  await page.bringToFront()
  await reportFrom("/theirs").toEqual(IN_VIEW)
})

it("Firefox's background page is in the background, and the extension's other pages are not", async () => {
  const [{ script, reportFrom }, browser] = await Promise.all([startSite(), launchFirefox()])
  const folder = writeExtension(
    script,
    {
      background: { scripts: ["witness.js", "open.js"] },
      // The default policy would turn the report's http into https.
      content_security_policy: { extension_pages: "script-src 'self'" },
    },
    { "open.js": 'chrome.tabs.create({ url: "/page.html" })', "page.html": `<!doctype html>${WITNESS}` },
  )
  await browser.installExtension(folder)
  await reportFrom("/_generated_background_page.html").toEqual(UNSEEN)
  await reportFrom("/page.html").toEqual(IN_USE)
})

it("Firefox's words for a failed import are no crash", async () => {
  const [{ url }, browser] = await Promise.all([startSite(), launchFirefox()])
  const page = await browser.newPage()
  await page.goto(`${url}/instance`)
  const crashesAfter = (code: string) =>
    page.evaluate(`new Promise((raised) => {
      addEventListener("unhandledrejection", () => setTimeout(raised))
      document.body.append(Object.assign(document.createElement("script"), { text: ${JSON.stringify(code)} }))
    }).then(() => count("APP_CRASHED"))`)
  expect(await crashesAfter("import('/missing.js')")).toBe(0)
  expect(await crashesAfter("Promise.reject(Error('boom'))")).toBe(1)
})
