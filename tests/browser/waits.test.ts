// The waits between showings, as a page lives them.
import type { History } from "@amplify/core"
import type { Page } from "playwright-core"
import { expect, it } from "vitest"
import { comeBackAt, newContext, pageScript, press, servePage, visit } from "./chromium.js"

const DAY = 86_400_000
const url = await servePage(pageScript("standard.tsx"))

const eventsIn = async (page: Page) => (await page.evaluate<History>("amplify.history()")).events

/** A user who has come on four days, and is being asked on the last, day 8. */
const askedUser = async () => {
  const context = await newContext()
  const start = Date.now()
  const page = await visit(context, url)
  const comeOn = async (day: number) => {
    await page.evaluate("amplify.flush()")
    await comeBackAt(page, start + day * DAY)
  }
  for (const day of [1, 2, 8]) await comeOn(day)
  await page.getByRole("group").waitFor()
  return { page, comeOn }
}

it('leaves a user who said "Not really" in peace for 60 days, however often they reload', async () => {
  const { page, comeOn } = await askedUser()
  await press(page, "Not really")
  for (const day of [8, 8, 30, 67]) {
    await comeOn(day)
    expect([day, await page.evaluate("amplify.promptIfReady()")]).toEqual([day, false])
  }
  await comeOn(69)
  await page.getByRole("group", { name: "Enjoying the app?" }).waitFor()
})

it("counts one showing when hot reloading evaluates the set-up five times", async () => {
  const { page } = await askedUser()
  for (let reload = 0; reload < 4; reload++) await page.evaluate("setUp(), amplify.promptIfReady()")
  expect((await eventsIn(page)).PROMPT_SHOWN?.count).toBe(1)
})

it("shows a mounted prompt when a warm-up of one second ends, with no other event", async () => {
  const page = await visit(await newContext(), `${url}/?warmup`)
  await page.evaluate("amplify.track('opted_in')")
  await page.getByRole("group").waitFor()
  const { opted_in, PROMPT_SHOWN } = await eventsIn(page)
  expect(PROMPT_SHOWN!.firstAt - opted_in!.firstAt).toBeGreaterThanOrEqual(1000)
})
