// A real Chromium that can reach only loopback. Every other request is recorded and refused.
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { bundle, serve } from "@amplify/harness"
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
  type PageScreenshotOptions,
} from "playwright-core"
import { afterAll, expect, onTestFinished } from "vitest"

/** A browser's program: the one that an environment variable names, or else the first of these on PATH. */
export const findBrowser = (title: string, ...names: Array<string>) => {
  const variable = title.toUpperCase()
  const path =
    process.env[variable] ??
    process.env
      .PATH!.split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync)
  if (!path) throw Error(`These tests need ${title} on PATH, or its path in ${variable}`)
  return path
}

const DISABLED_FEATURES = [
  // Chromium loads its address bar's pop-ups as pages of their own for each context, which doubles a short test's time.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  // This list replaces Playwright's, so it repeats what Playwright needs to drive pages reliably,
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "PaintHolding",
  "ThirdPartyStoragePartitioning",
  // and what keeps Chromium from looking for other hosts.
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
]

export const LAUNCH = {
  executablePath: findBrowser("Chromium", "chromium", "chromium-browser", "google-chrome"),
  args: [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-quic",
    `--disable-features=${DISABLED_FEATURES.join()}`,
    // A part that is drawn again alone, as after a hover, gets slightly other pixels at its round corners.
    "--disable-partial-raster",
  ],
}

let browser: Promise<Browser> | undefined
afterAll(async () => (await browser)?.close())

export const newContext = async (options: BrowserContextOptions = {}) => {
  const context = await (await (browser ??= chromium.launch(LAUNCH))).newContext(options)
  context.setDefaultTimeout(20_000)
  const intercepted: Array<string> = []
  await context.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => (intercepted.push(route.request().url()), route.fulfill({ body: "" })),
  )
  onTestFinished(() => context.close())
  return Object.assign(context, { intercepted })
}

/** Opens a page. Unless it is `noisy`, an error in it or its console fails the test. */
export const visit = async (context: BrowserContext, url: string, { noisy = false } = {}) => {
  const page = await context.newPage()
  const errors: Array<string> = []
  page.on("pageerror", (error) => errors.push(error.message))
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()))
  if (!noisy) onTestFinished(() => expect(errors).toEqual([]))
  await page.goto(url)
  return page
}

/** Leaves the page before the clock moves, since a page that saw the new time could use up the showing that is due. */
export const comeBackAt = async (page: Page, time: number) => {
  const url = page.url()
  await page.goto("about:blank")
  await page.clock.setFixedTime(time)
  await page.goto(url)
}

export const press = async (page: Page, ...names: Array<string>) => {
  for (const name of names) await page.getByRole("button", { name, exact: true }).click()
}

/** Saves a screenshot in the folder that SCREENSHOTS names, if it is set. */
export const keepPicture = async (subject: Page | Locator, name: string, options?: PageScreenshotOptions) => {
  const { SCREENSHOTS } = process.env
  if (SCREENSHOTS) await subject.screenshot({ ...options, path: join(SCREENSHOTS, `${name}.png`) })
}

export const pageScript = (name: string, options: Parameters<typeof bundle>[1] = {}) =>
  bundle(join(import.meta.dirname, "pages", name), {
    alias: { "react-native": "react-native-web" },
    define: { global: "globalThis" },
    ...options,
  })

const STRICT_CSP =
  "default-src 'self'; style-src 'self'; object-src 'none'; require-trusted-types-for 'script'"
const STYLE =
  ":root{color-scheme:light dark;background:light-dark(#fff,#121212);font-family:Inter,system-ui,sans-serif}body{margin:12px;max-width:720px}"

/** Serves a script in a bare page for the length of a test file, under a strict CSP unless the query has `lax`. */
export const servePage = async (
  script: string,
  { html = "", api }: { html?: string; api?: (request: Request) => Promise<Response> } = {},
) => {
  const document = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Test</title>
    <link rel="icon" href="/icon"><link rel="stylesheet" href="/page.css"><script type="module" src="/page.js"></script><main>${html}</main></html>`
  const { url, close } = await serve((request) => {
    const { pathname, searchParams } = new URL(request.url)
    const respond = (body: string, type: string, headers = {}) =>
      new Response(body, {
        headers: {
          "content-type": `text/${type}; charset=utf-8`,
          "access-control-allow-origin": "*",
          ...headers,
        },
      })
    if (pathname === "/api" && api) return api(request)
    if (pathname === "/page.js") return respond(script, "javascript")
    if (pathname === "/page.css") return respond(STYLE, "css")
    return respond(document, "html", searchParams.has("lax") ? {} : { "content-security-policy": STRICT_CSP })
  })
  afterAll(close)
  return url
}
