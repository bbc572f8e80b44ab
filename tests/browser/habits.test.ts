// What frameworks' templates and sites' policies do to the page around Amplify.
import { serve } from "@amplify/harness"
import type { Page } from "playwright-core"
import { describe, expect, it, onTestFinished } from "vitest"
import { keepPicture, newContext, pageScript, press, servePage, visit } from "./chromium.js"
import { load, open, promptIn, violations, WEB_RENDERERS } from "./prompt-page.js"
import { storedDocuments } from "./stored.js"

const LIGHT = "rgb(255, 255, 255)"
const DARK = "rgb(32, 36, 45)"
const DARK_DEVICE = "@media (prefers-color-scheme: dark) { body { background: #0a0a0a; color: #ededed } }"
const DARK_CLASS = ".dark body { background: #121212; color: #fff } a { color: inherit }"

const cardColor = (page: Page) => promptIn(page).evaluate((card) => getComputedStyle(card).backgroundColor)

const restyle = (page: Page, css: string) =>
  page.evaluate((text) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(text)
    document.adoptedStyleSheets.push(sheet)
  }, css)

describe.each(WEB_RENDERERS)("the %s prompt", (renderer) => {
  it("follows a page that turns dark with the device or by a class, and declares no color-scheme", async () => {
    const page = await open(renderer, {}, { css: DARK_DEVICE + DARK_CLASS, colorScheme: "dark" })
    expect([await cardColor(page), await violations(page)]).toEqual([DARK, []])
    await keepPicture(page, `habits-${renderer}-dark`)
    await page.emulateMedia({ colorScheme: "light" })
    await expect.poll(() => cardColor(page)).toBe(LIGHT)
    await page.evaluate("document.documentElement.className = 'dark'")
    await expect.poll(() => cardColor(page)).toBe(DARK)
  })

  it("reads the nearest background, however it is written", async () => {
    const page = await open(renderer, {}, { css: "body { background: #000 }" })
    for (const [style, card] of [
      ["background: oklch(98% 0.01 250)", LIGHT],
      ["background: oklch(21% 0.03 265)", DARK],
      ["background: lab(96 -1 -3)", LIGHT],
      ["background: color(display-p3 0.1 0.1 0.2)", DARK],
      ["background: color(display-p3 1 1 0.9)", LIGHT],
      ["background: #fff1", DARK],
      ["background: linear-gradient(#fff, #eee); color: #111", LIGHT],
      ["background: linear-gradient(#003, #000); color: #eee", DARK],
      ["background: #fff; color-scheme: dark", DARK],
    ] as const) {
      await page.locator("main").evaluate((main, text) => void (main.style.cssText = text), style)
      expect(await cardColor(page), style).toBe(card)
    }
  })

  it("keeps the scheme that the app gives it", async () => {
    const page = await open(renderer, { colorScheme: "light" }, { css: DARK_DEVICE, colorScheme: "dark" })
    expect(await cardColor(page)).toBe(LIGHT)
  })

  it("has a dark dialog over an app whose root element alone is dark", async () => {
    const css = "main { position: fixed; inset: 0; background: #111 }"
    const page = await load(renderer, { hold: true }, { css })
    await page.getByLabel("Note").waitFor()
    await page.evaluate("void amplify.open('critical')")
    await page.getByRole("dialog").waitFor()
    expect(await cardColor(page)).toBe(DARK)
  })

  it("starts only once a full-screen overlay has gone, though a small button stays over its place", async () => {
    const page = await load(renderer)
    await page.getByLabel("Note").waitFor()
    await restyle(page, "aside { position: fixed; inset: 0; z-index: 9 } aside.small { height: 200px }")
    await page.evaluate("document.body.append(document.createElement('aside')), amplify.track('typed')")
    await page.locator("[data-amplify-probe]").evaluate(async (probe) => {
      for (let look = 0; look < 3; look++)
        await new Promise((resolve) => new IntersectionObserver(resolve).observe(probe))
    })
    const showings = "amplify.history().then(({ events }) => events.PROMPT_SHOWN?.count ?? 0)"
    expect([await page.evaluate(showings), await promptIn(page).count()]).toEqual([0, 0])
    await page.evaluate("document.querySelector('aside').className = 'small'")
    await promptIn(page).waitFor()
    expect(await page.evaluate(showings)).toBe(1)
  })
})

const posted: Array<string> = []
const url = await servePage(pageScript("script-site.ts"), {
  html: "<amplify-prompt></amplify-prompt>",
  api: async (request) => (posted.push(await request.text()), new Response(null, { status: 204 })),
})
const thanksIn = (page: Page) => promptIn(page, "thanks").waitFor()

it("thanks for a review in a sandboxed page", async () => {
  const headers = {
    "content-type": "text/html",
    "content-security-policy": "sandbox allow-scripts allow-forms allow-popups",
  }
  const html = `<link rel="icon" href="data:,"><amplify-prompt></amplify-prompt><script type="module" src="${url}/page.js"></script>`
  const site = await serve(() => new Response(html, { headers }))
  onTestFinished(site.close)
  const context = await newContext()
  const page = await visit(context, site.url)
  expect(await page.evaluate("start({ storage: memory() }), origin")).toBe("null")
  await press(page, "Yes, I am", "Leave a review")
  await thanksIn(page)
  await expect.poll(() => context.intercepted).toEqual(["https://example.com/review"])
})

it("counts no crash for a failed request that is rethrown through reportError", async () => {
  const context = await newContext()
  await context.route("**/dropped", (route) => route.abort())
  const page = await visit(context, url, { noisy: true })
  const crashes = "amplify.history().then(({ events }) => events.APP_CRASHED?.count ?? 0)"
  await page.evaluate("amplify = start(), amplify.flush()")
  await page.evaluate("fetch('/dropped').catch(reportError)")
  await page.evaluate("reportError(TypeError('network error'))")
  expect(await page.evaluate(crashes)).toBe(0)
  await page.evaluate("reportError(TypeError('notes is not iterable'))")
  expect(await page.evaluate(crashes)).toBe(1)
})

it("sends a comment with the script's http", async () => {
  const page = await visit(await newContext(), url)
  await page.evaluate("void start()")
  await press(page, "Not really", "Send feedback")
  await page.locator("textarea").fill("Search is slow")
  await page.locator("[data-part=primary]").click()
  await thanksIn(page)
  expect(posted).toEqual([expect.stringContaining("Search is slow")])
})

it.each(["start", "startDormant"])("after %s, erasing leaves nothing in the browser", async (start) => {
  const page = await visit(await newContext(), url)
  const kept = async () => ({
    ...(await storedDocuments(page)),
    ...(await page.evaluate(() => ({ ...localStorage, ...sessionStorage }))),
  })
  await page.evaluate("amplify = start(), amplify.track('saved')")
  await press(page, "Not really", "Send feedback")
  await page.locator("textarea").fill("Half a thought")
  await page.reload()
  await page.evaluate(`amplify = ${start}(), amplify.track("saved")`)
  expect(JSON.stringify(await kept())).toMatch(/Half a thought/)

  await page.evaluate("amplify.dispose({ erase: true })")
  expect(await kept()).toEqual({})
  // Leaving a page is when Amplify stores what is still in memory.
  await page.reload()
  expect(await kept()).toEqual({})
})
