// The inbox's pages as a team uses them, mounted under a path, on a real store.
import { serve } from "@amplify/harness"
import { createInbox, type InboxOptions } from "@amplify/inbox"
import { AxeBuilder } from "@axe-core/playwright"
import type { BrowserContextOptions, Page } from "playwright-core"
import { expect, it, onTestFinished } from "vitest"
import { keepPicture, newContext, press, visit } from "./chromium.js"

const TOKEN = "a-token-for-the-browser-tests"

const start = async (browser: BrowserContextOptions = {}, options: InboxOptions = {}) => {
  const inbox = createInbox({
    basePath: "/admin/inbox",
    database: ":memory:",
    token: TOKEN,
    rateLimit: 0,
    forwarding: {},
    identify: (request) => request.headers.get("x-user"),
    ...options,
  })
  const server = await serve(inbox)
  onTestFinished(async () => void (await server.close(), await inbox.dispose()))
  const url = `${server.url}/admin/inbox`
  const post = async (path: string, body: object, headers = {}) => {
    const request = {
      method: "POST",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json", ...headers },
    }
    expect((await fetch(url + path, request)).ok).toBe(true)
  }
  const context = await newContext(browser)
  const elsewhere: Array<string> = []
  context.on("request", (request) => void (request.url().startsWith(url) || elsewhere.push(request.url())))
  onTestFinished(() => expect(elsewhere).toEqual([]))
  return {
    url,
    context,
    signIn: () => visit(context, `${url}/sign-in?token=${TOKEN}`),
    comment: (comment: string, fields: object = {}, user?: string) => {
      const facts = { app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" }, os: "linux" }
      const feedback = {
        id: crypto.randomUUID(),
        outlet: "critical",
        namespace: "default",
        createdAt: new Date(),
        facts,
      }
      return post("/feedback", { ...feedback, comment, ...fields }, user ? { "x-user": user } : {})
    },
    result: (outcome: string, fields: object = {}) => {
      const result = {
        id: crypto.randomUUID(),
        revision: 1,
        flow: "opinion",
        namespace: "default",
        os: "ios",
      }
      return post("/results", { ...result, shownAt: new Date(), appVersion: "2.1.0", outcome, ...fields })
    },
  }
}

const follow = (page: Page, name: string | RegExp) => page.getByRole("link", { name }).first().click()
const lists = (page: Page, ...comments: Array<string>) =>
  expect
    .poll(() =>
      page
        .locator("article .text")
        .allInnerTexts()
        .catch(() => undefined),
    )
    .toEqual(comments)
const overflow = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
const unfold = (page: Page) =>
  page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)))

it.each([
  ["light", 1100],
  ["dark", 320],
] as const)("passes axe on every page in %s at %i px", async (colorScheme, width) => {
  const { url, context } = await start({ colorScheme, viewport: { width, height: 860 } })
  const page = await visit(context, `${url}/sign-in`)
  const check = async (name: string, heading: string) => {
    await page.getByRole("heading", { level: 1, name: heading }).waitFor()
    await page.waitForLoadState()
    await keepPicture(page, `inbox-${name}-${colorScheme}-${width}`, { fullPage: true, caret: "initial" })
    await unfold(page)
    expect(await page.evaluate(() => getComputedStyle(document.body).margin), `${name} is styled`).toBe("0px")
    // Axe would otherwise fetch the stylesheet, which the page's policy forbids.
    expect((await new AxeBuilder({ page }).options({ preload: false }).analyze()).violations, name).toEqual(
      [],
    )
    expect(await overflow(page), name).toBe(0)
  }
  await check("sign-in", "Sign in")
  await page.getByLabel("Token").fill(TOKEN)
  await press(page, "Sign in")
  await check("empty", "No comments yet")
  await press(page, "Fill with sample data")
  await check("comments", "Comments")
  await follow(page, "Delete…")
  await check("delete", "Delete this comment?")
  await follow(page, "Results")
  await check("results", "Results")
})

it("shows the lines to paste, and keeps samples apart from what is real", async () => {
  const { url, signIn, comment, result } = await start({ javaScriptEnabled: false })
  const page = await signIn()
  const lines = await page.locator("pre").innerText()
  expect(lines).toContain(`critical: [http({ url: "${url}/feedback", contact: true })]`)
  expect(lines).toContain(`reporters: [httpReporter({ url: "${url}/results" })]`)

  await press(page, "Fill with sample data", "Remove sample data", "Fill with sample data")
  await page.getByRole("link", { name: "All 9" }).waitFor()
  expect(await page.getByRole("article").getByText("Sample", { exact: true }).count()).toBe(6)
  await follow(page, "Results")
  await page.getByRole("heading", { name: "Results Sample" }).waitFor()

  await result("dismissed")
  await page.reload()
  await page.getByRole("row", { name: "Shown 1 100%" }).waitFor()
  await comment("A real one")
  await follow(page, "Comments")
  await lists(page, "A real one")
  expect(await page.getByText("sample").count()).toBe(0)
})

it("searches, filters and exports without JavaScript", async () => {
  const { signIn, comment } = await start({ javaScriptEnabled: false })
  await comment("Sync is slow", { rating: 2 })
  await comment("Sync & share is good", { rating: 4 })
  await comment("Nice icon", { rating: 4 })
  const page = await signIn()
  await lists(page, "Nice icon", "Sync & share is good", "Sync is slow")
  await page.getByRole("searchbox").fill("sync")
  await press(page, "Search")
  await lists(page, "Sync & share is good", "Sync is slow")

  await page.getByText("Filters").click()
  await page.getByLabel("Stars or score").selectOption("4")
  await page.getByLabel("Version").selectOption("2.1.0")
  const day = (await page.locator("time").first().getAttribute("datetime"))!.slice(0, 10)
  await page.getByLabel("To (UTC)").fill(day)
  await press(page, "Apply")
  await lists(page, "Sync & share is good")
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Export CSV")])
  const csv = Buffer.concat(await (await download.createReadStream()).toArray()).toString()
  expect(csv.trim().split("\n").slice(1)).toEqual([expect.stringContaining("Sync & share is good")])

  await press(page, "Spam")
  await page.getByText("No open comments match.").waitFor()
  await follow(page, "Spam 1")
  await lists(page, "Sync & share is good")
})

it("leads from a comment to all of that person's", async () => {
  const { signIn, comment } = await start({ javaScriptEnabled: false })
  await comment("First", { contact: "ann+x@example.com" }, "ann")
  await comment("Second", {}, "ann")
  await comment("Third", { contact: "bob@example.com" })
  const page = await signIn()
  await follow(page, /^ann$/)
  await lists(page, "Second", "First")
  await follow(page, "ann+x@example.com")
  await lists(page, "First")
  await page.getByLabel("Email address").fill("bob@example.com")
  await press(page, "Apply")
  await lists(page, "Third")
})

it("signs out", async () => {
  const { url, context } = await start()
  // The console reports the 401 that the sign-in form comes with.
  const page = await visit(context, `${url}/sign-in?token=${TOKEN}`, { noisy: true })
  await press(page, "Sign out")
  await page.getByLabel("Token").waitFor()
  expect((await page.goto(`${url}/results`))!.status()).toBe(401)
})

it("works through an older page by keyboard, and keeps the place", async () => {
  const { signIn, comment } = await start()
  for (let number = 1; number <= 53; number++) await comment(`Number ${number}`)
  const page = await signIn()
  await page.getByRole("link", { name: "Older" }).press("Enter")
  await lists(page, "Number 3", "Number 2", "Number 1")
  await page.getByRole("button", { name: "Done" }).nth(1).press("Enter")
  await lists(page, "Number 3", "Number 1")
  await page.locator("article:focus", { hasText: "Number 1" }).waitFor()
  await page.keyboard.press("Tab")
  await page.keyboard.press("Enter")
  await lists(page, "Number 3")
  await page.getByRole("button", { name: "Undo" }).press("Enter")
  await lists(page, "Number 3", "Number 1")
})

it("deletes only after a confirmation: one comment, a user's, or an address's", async () => {
  const { signIn, comment } = await start({ javaScriptEnabled: false })
  await comment("Stays", {}, "user-2")
  for (const text of ["A", "B"]) await comment(text, { contact: "someone@example.com" })
  for (const text of ["C", "D"]) await comment(text, {}, "user-1")
  await comment("E", { id: "../a?b#c&d" })
  const page = await signIn()
  await follow(page, "Delete…")
  await follow(page, "Cancel")
  await lists(page, "E", "D", "C", "B", "A", "Stays")
  for (const [button, ...left] of [
    ["Delete this comment", "D", "C", "B", "A"],
    ["Delete all comments of user user-1", "B", "A"],
    ["Delete all comments from someone@example.com"],
  ]) {
    await follow(page, "Delete…")
    await press(page, button!)
    await lists(page, ...left, "Stays")
  }
  expect(await page.getByRole("status").innerText()).toBe("Deleted 2 comments.")
})

it("keeps hostile text as text, inside a phone's width", async () => {
  const { url, signIn, comment, result } = await start({ viewport: { width: 320, height: 640 } })
  const markup = `"'></p></select><img src=/x onerror=alert(1)><script>alert(1)</script>`
  const text = `${markup}\n\n  \u202e${"W".repeat(2000)}`
  const app = { name: markup, id: markup, versionName: `"><img src=/x>${"9".repeat(40)}` }
  const facts = { app, device: markup.repeat(3), locale: markup, os: "constructor", osVersion: {} }
  await comment(
    text,
    { facts, contact: "a@example.com,b@example.com", context: { [markup]: [markup] } },
    markup,
  )
  await result("review", { appVersion: app.versionName })
  const page = await signIn()
  expect(await page.locator(".text").textContent()).toBe(text)
  expect(await page.getByRole("link", { name: "Reply" }).count()).toBe(0)

  const deletion = await page.getByRole("link", { name: "Delete…" }).getAttribute("href")
  for (const path of [
    "./",
    `?${new URLSearchParams({ q: markup, version: markup })}`,
    deletion!,
    "results",
  ]) {
    const response = await page.goto(new URL(path, `${url}/`).href)
    expect(response!.headers()["content-security-policy"]).toMatch(/^default-src 'none'(?!.*unsafe)/)
    await unfold(page)
    expect([await page.locator("img, script, style, [style]").count(), await overflow(page)], path).toEqual([
      0, 0,
    ])
  }
})

it("counts results, with the native sheet apart from prompts", async () => {
  const { signIn, result } = await start()
  await result("review", { opinion: "positive", rating: 5, scale: 5 })
  await result("feedback", { opinion: "critical", rating: 2, scale: 5, appVersion: "2.2.0" })
  for (const rating of [10, 9, 7, 0]) await result("answered", { flow: "survey", rating, scale: 10 })
  for (const outcome of ["dismissed", "pending"]) await result(outcome)
  for (let count = 0; count < 3; count++) await result("requested", { flow: "silent" })
  await result("never", { shownAt: new Date(Date.now() - 10 * 86_400_000) })
  const page = await signIn()
  await follow(page, "Results")
  await page.getByRole("row", { name: "Shown 9 100%" }).waitFor()
  await page.getByLabel("Period").selectOption("7")
  await press(page, "Apply")
  await page.getByRole("row", { name: "Shown 8 100%" }).waitFor()
  expect(await page.getByRole("definition").allTextContents()).toEqual([
    "75% 6 of 8 prompts",
    "13% 1 of 8 prompts",
    "3.5 from 2 ratings",
    "+25 from 4 scores",
  ])
  await page.getByText("3 requests, not counted as prompts.").waitFor()
  await page.getByRole("row", { name: "2.2.0 1 100% (1) 0% (0) 100% (1) 2.0 (1) – (0) 0" }).waitFor()
})

it("offers no sign-out when the app's own check lets the reader in", async () => {
  const { url, context } = await start({}, { token: undefined, authorize: () => true })
  await context.addCookies([{ name: "amplify_theme", value: "dark", url }])
  const page = await visit(context, url)
  await page.getByText("No comments yet").waitFor()
  expect(await page.getByRole("button", { name: "Sign out" }).count()).toBe(0)
})
