// A page on which no prompt is due loads neither the engine nor the code that draws.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { newContext, press, visit } from "./chromium.js"
import { folder, url } from "./dormant-site.js"

const START = Date.UTC(2030, 0, 1, 12)
const DAY = 86_400_000
const QUESTION = "Enjoying the app?"

/** Text that only that part of Amplify holds. */
const PARTS = { engine: "~effect/", presenter: "onChecked", strings: QUESTION, css: "components.amplify" }

const newVisitor = async (renderer: string, { noisy = false } = {}) => {
  const context = await newContext()
  const page = await visit(context, `${url}/away.html`, { noisy })
  let scripts: Array<string> = []
  page.on("request", (request) => {
    const { pathname } = new URL(request.url())
    if (pathname.endsWith(".js")) scripts.push(readFileSync(join(folder, pathname), "utf8"))
  })
  const leave = () => page.goto(`${url}/away.html`)
  return {
    page,
    leave,
    /** The parts that this page view has requested. */
    loaded: () =>
      Object.entries(PARTS).flatMap(([part, text]) =>
        scripts.some((each) => each.includes(text)) ? [part] : [],
      ),
    comeOnDay: async (day: number) => {
      await leave()
      await context.clock.setSystemTime(START + day * DAY)
      scripts = []
      await page.goto(`${url}/${renderer}.html`)
      await page.getByRole("button", { name: "Feedback", exact: true }).waitFor()
    },
    /** It answers after the engine has loaded, if the engine is needed. */
    shouldPrompt: () => page.evaluate("amplify.shouldPrompt()"),
  }
}

describe.each(["react", "element", "script"])("%s", (renderer) => {
  it("requests neither the engine nor the drawing code on a first visit, and keeps events from just before leaving", async () => {
    const { page, comeOnDay, loaded, shouldPrompt } = await newVisitor(renderer)
    await comeOnDay(0)
    expect(await shouldPrompt()).toBe(false)
    await page.waitForLoadState("networkidle")
    await page.evaluate(`for (let n = 0; n < 5; n++) amplify.track("saved"); location.href = "/away.html"`)
    await page.waitForURL("**/away.html")
    expect(loaded()).toEqual([])

    await comeOnDay(0.001)
    expect(await page.evaluate("amplify.history()")).toMatchObject({ events: { saved: { count: 5 } } })
  })

  it("sleeps between visits, and asks on the right day", async () => {
    const { page, comeOnDay, loaded, shouldPrompt } = await newVisitor(renderer)
    await comeOnDay(0)
    await comeOnDay(1)
    expect(await shouldPrompt()).toBe(false)
    expect(loaded()).toContain("engine")
    await page.evaluate("amplify.flush()")

    await comeOnDay(6.9)
    expect(await shouldPrompt()).toBe(false)
    expect(loaded()).toEqual([])

    await comeOnDay(7.1)
    await page.getByText(QUESTION).first().waitFor()
    expect(loaded()).toEqual(Object.keys(PARTS))
  })

  it("opens a focused comment box from a sleeping page", async () => {
    const { page, comeOnDay } = await newVisitor(renderer)
    await comeOnDay(0)
    expect(await page.evaluate("amplify.isAsleep()")).toBe(true)
    await press(page, "Feedback")
    await page.locator("textarea:focus").waitFor()
    await page.keyboard.type("Too slow")
    expect(await page.locator("textarea").inputValue()).toBe("Too slow")
  })
})

it.each(["react", "element"])(
  "%s: gives up the box, and throws nothing, if the drawing code cannot be loaded",
  async (renderer) => {
    const { page, comeOnDay } = await newVisitor(renderer, { noisy: true })
    const errors: Array<Error> = []
    page.on("pageerror", (error) => errors.push(error))
    await page.route(/\/(drawing|mounted-prompt)-\w+\.js$/, (route) => route.abort())
    await comeOnDay(0)
    await page.evaluate("amplify.open('critical')")
    await expect.poll(() => page.evaluate("amplify.promptState().step")).toBe("hidden")
    expect(errors).toEqual([])
  },
)

it("gives the default instance to an element that comes later", async () => {
  const { page, comeOnDay } = await newVisitor("element")
  await comeOnDay(0)
  await page.evaluate(
    `document.querySelector("amplify-prompt").replaceWith(document.createElement("amplify-prompt"))`,
  )
  await press(page, "Feedback")
  await page.locator("textarea:focus").waitFor()
  expect(await page.evaluate(`document.querySelector("amplify-prompt").amplify === amplify`)).toBe(true)
})
