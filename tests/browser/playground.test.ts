import { ROOT, startProgram } from "@amplify/harness"
import { AxeBuilder } from "@axe-core/playwright"
import type { Page } from "playwright-core"
import { afterAll, expect, it } from "vitest"
import { keepPicture, newContext, press, visit } from "./chromium.js"

const server = startProgram("npm", ["start"], { cwd: ROOT, env: { PORT: "0" }, detached: true })
afterAll(() => void process.kill(-server.process.pid!))
const url = await server.url()

const sees = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor()

const untilAsked = async () => {
  const context = await newContext()
  const page = await visit(context, url)
  await sees(page, "Would not ask now")
  await press(page, "Save note", "Save note", "Save note", "Use it for a week")
  await sees(page, "Enjoying the app?")
  return { context, page }
}

it.each([
  [
    ["Yes, I am", "Leave a review"],
    /^https:\/\/play\.google\.com\/store\/apps\/details\?id=com\.example\.notes$/,
    "USER_GAVE_POSITIVE_FEEDBACK: 1",
  ],
  [["Yes, I am", "No, thanks"], undefined, "Days since USER_DECLINED_FEEDBACK: 0"],
])("takes the path %j, and remembers it after a reload", async (buttons, link, blocker) => {
  const { context, page } = await untilAsked()
  await press(page, ...buttons)
  await sees(page, blocker)
  expect(await page.locator("output").allTextContents()).toEqual(link ? [expect.stringMatching(link)] : [])

  await page.reload()
  await page.locator("[data-passed=false]").getByText(blocker).waitFor()
  expect([await page.locator("[data-amplify]").count(), context.intercepted]).toEqual([0, []])
})

it("sends a comment and its result to the inbox, and remembers the answer", async () => {
  const { context, page } = await untilAsked()
  await press(page, "Not really", "Send feedback")
  await page.locator("[data-amplify] textarea").fill("Sync lost my <b>list</b>\nTwice")
  const reported = page.waitForResponse(
    (response) => !!response.request().postData()?.includes('"outcome":"feedback"'),
  )
  await press(page, "Send")
  expect((await reported).ok()).toBe(true)
  await sees(page, "Days since USER_GAVE_CRITICAL_FEEDBACK: 0")
  await page.reload()
  await page.locator("[data-passed=false]").getByText("Days since USER_GAVE_CRITICAL_FEEDBACK: 0").waitFor()

  await page.getByRole("link", { name: "Inbox" }).click()
  const comment = page.getByRole("article")
  expect(await comment.locator(".text").innerText()).toBe("Sync lost my <b>list</b>\nTwice")
  expect(await comment.getByRole("list").innerText()).toMatch(/Version 2\.1\.0\s+Chrome \d+, Linux/)
  await page.getByRole("link", { name: "Results" }).click()
  await page.getByRole("row", { name: /^Gave feedback [1-9]/ }).waitFor()
  expect(context.intercepted).toEqual([])
})

it("prints a link that signs in to the inbox", async () => {
  const link = await server.url(/sign-in/)
  const page = await visit(await newContext(), link)
  expect(await page.title()).toBe("Comments · Amplify inbox")
})

it("says that it is asking, and keeps each showing for the last day of a week", async () => {
  const { page } = await untilAsked()
  await sees(page, "Asking now: the opinion step")
  await page.locator("[data-passed=false]").getByText("Days since PROMPT_SHOWN: 0").waitFor()
  await keepPicture(page, "playground", { fullPage: true })

  await press(page, "+1 day")
  await sees(page, "Next eligible on")
  // The wait ends on day 21, in the middle of the second week.
  await press(page, "Use it for a week", "Use it for a week")
  await sees(page, "Enjoying the app?")
  await expect
    .poll(() => page.locator("li", { hasText: /^Day \d+ PROMPT_SHOWN/ }).allTextContents())
    .toEqual(["Day 22 PROMPT_SHOWN", "Day 7 PROMPT_SHOWN"])
})

it("waits out a crash, ships a version and starts over", async () => {
  const page = await visit(await newContext(), url, { noisy: true })
  await press(page, "Track", "Track", "Track", "+1 day", "Crash", "+1 day", "Ship a version")
  await sees(page, "Version 2.2.0")
  await sees(page, "Days since APP_CRASHED: 1")
  await sees(page, "Next eligible on")
  await press(page, "+30 days")
  await sees(page, "Enjoying the app?")
  await press(page, "Start over")
  await sees(page, "note_saved: 0")
  expect(await page.locator("[data-amplify]").count()).toBe(0)
})

it.each(["light", "dark"] as const)("passes axe in %s, with the gallery", async (colorScheme) => {
  const { page } = await untilAsked()
  await page.emulateMedia({ colorScheme })
  await page.getByText("History", { exact: true }).click()
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])

  // A prompt starts only once it is in view.
  await page.setViewportSize({ width: 1280, height: 2000 })
  await page.getByRole("link", { name: "Gallery" }).click()
  await expect.poll(() => page.locator("[data-amplify]").count()).toBe(14)
  await page.getByLabel("Language", { exact: true }).selectOption("de")
  await sees(page, "Gefällt dir die App?")
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
})
