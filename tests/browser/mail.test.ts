// Mail in Firefox, whose mail app here is a page on the test's own server.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { pageScript, servePage } from "./chromium.js"
import { launchFirefox } from "./puppeteer.js"

const mails: Array<string> = []
const url = await servePage(pageScript("instance.tsx"), {
  api: async (request) => (mails.push(new URL(request.url).searchParams.get("mail")!), new Response("Mail")),
})

const USE_HELPER_APP = 2

it("Firefox opens mail from a page and from a frame with no window, and both stay as they are", async () => {
  const userDataDir = scratchFolder(onTestFinished)
  const handlers = [{ name: "Mail", uriTemplate: `${url}/api?mail=%s` }]
  writeFileSync(
    join(userDataDir, "handlers.json"),
    JSON.stringify({
      defaultHandlersVersion: {},
      mimeTypes: {},
      schemes: { mailto: { action: USE_HELPER_APP, ask: false, handlers } },
    }),
  )
  const browser = await launchFirefox({ userDataDir })
  const page = await browser.newPage()
  // Under the strict policy, which lets no frame go to a mail link.
  await page.goto(url)
  await page.evaluate(`new Promise((onload) =>
    document.body.append(Object.assign(document.createElement("iframe"), { src: "/", onload }))).then(() => {})`)
  const blankTabs = async () => (await browser.pages()).filter((each) => each.url() === "about:blank").length
  const blankBefore = await blankTabs()

  for (const [index, frame] of [...page.frames()].entries()) {
    await page.bringToFront()
    await frame.evaluate(`{
      window.harm = []
      addEventListener("beforeunload", () => harm.push("beforeunload"))
      const { open } = window
      window.open = (...values) => (harm.push("window"), open(...values))
      const onclick = () => (window.collection = amplify.open("critical"))
      document.querySelector("main").append(Object.assign(document.createElement("button"), { textContent: "Mail", onclick }))
    }`)
    await frame.click("button")
    await expect.poll(() => mails[index], { timeout: 30_000 }).toMatch(/^mailto:help@example\.com\?/)
    expect(await frame.evaluate("Promise.all([collection, harm, errors])")).toEqual([
      { outcome: "collected" },
      [],
      [],
    ])
  }
  expect(mails).toHaveLength(2)
  await expect.poll(blankTabs).toBe(blankBefore)
})
