// The prompts on other people's pages. Set SCREENSHOTS to a folder to keep a picture of each host.
import { createHash } from "node:crypto"
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import type { Page } from "playwright-core"
import { compile } from "tailwindcss"
import { describe, expect, it } from "vitest"
import { docBlock } from "../../tools/apps/readme.js"
import { keepPicture, press } from "./chromium.js"
import { load, open, promptIn, violations, WEB_RENDERERS } from "./prompt-page.js"

const packaged = (path: string) => readFileSync(createRequire(import.meta.url).resolve(path), "utf8")

const UTILITIES = "p-8 rounded-none bg-[rgb(1,2,3)] [&_[data-part=title]]:font-light"
const TAILWIND = (await compile(packaged("tailwindcss/index.css"))).build(UTILITIES.split(" "))
const BOOTSTRAP = packaged("bootstrap/dist/css/bootstrap.css")
const FONT = "body { font-family: sans-serif; margin: 12px }"

const LIGHT_CARD = "rgb(255, 255, 255)"
const DARK_CARD = "rgb(32, 36, 45)"

const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)

/** A picture of the card at each kind of step, in a fixed spot and clear of the page around it. */
const pictures = async (renderer: (typeof WEB_RENDERERS)[number], css: string) => {
  const spot = ".spot { position: fixed; top: 200px; left: 0; width: 400px; border-radius: 0 }"
  const page = await open(renderer, { stars: true, className: "spot" }, { css: css + FONT + spot })
  const taken: Array<string> = []
  for (const [step, button] of [
    ["opinion", "1 of 5 stars"],
    ["critical", "Send feedback"],
    ["comment", "Cancel"],
  ]) {
    await promptIn(page, step).waitFor()
    await page.mouse.move(0, 0)
    taken.push(
      await promptIn(page)
        .screenshot()
        .then((png) => createHash("sha1").update(png).digest("hex")),
    )
    await press(page, button)
  }
  return taken
}
let plain: Promise<Array<string>> | undefined

describe.each(WEB_RENDERERS)("the %s prompt", (renderer) => {
  it.each([
    ["light", "dark", "", LIGHT_CARD],
    ["dark", "light", ":root { color-scheme: dark; background: #121212 }", DARK_CARD],
    ["Bootstrap", "dark", BOOTSTRAP, LIGHT_CARD],
    ["Tailwind", "dark", TAILWIND, LIGHT_CARD],
  ] as const)("follows a %s page on a %s device", async (host, colorScheme, css, card) => {
    const page = await open(
      renderer,
      {},
      { css: css + FONT, colorScheme, viewport: { width: 375, height: 340 } },
    )
    expect(await styleOf(page, "[data-amplify]", "background-color")).toBe(card)
    await keepPicture(page, `host-${renderer}-${host}`)
    expect(await violations(page)).toEqual([])
  })

  it.each([
    ["light", "dark", LIGHT_CARD],
    ["dark", "light", DARK_CARD],
  ])("is %s when told to be, on a %s page", async (colorScheme, scheme, card) => {
    const page = await open(renderer, { colorScheme }, { css: `:root { color-scheme: ${scheme} }` })
    expect(await styleOf(page, "[data-amplify]", "background-color")).toBe(card)
  })

  it.each([
    ["no rules", ""],
    [
      "element rules and a small root font",
      `html { font-size: 62.5% } * { margin: 0; padding: 0 } div, amplify-prompt { border: 0; padding: 0; font: inherit }
       button, textarea { width: 100%; text-transform: uppercase; box-shadow: 0 0 4px red; letter-spacing: 2px }
       [type=button] { background: red } svg { width: 100%; fill: red }`,
    ],
    ["Bootstrap", BOOTSTRAP],
    ["Tailwind", TAILWIND],
  ])("looks as React's does on a plain page, under %s", async (_, css) => {
    const expected = await (plain ??= pictures("react", ""))
    expect(await pictures(renderer, css)).toEqual(expected)
  })

  it("yields to Tailwind's classes", async () => {
    const page = await open(renderer, { className: UTILITIES }, { css: TAILWIND })
    expect([
      await styleOf(page, "[data-amplify]", "padding"),
      await styleOf(page, "[data-amplify]", "border-radius"),
      await styleOf(page, "[data-amplify]", "background-color"),
      await styleOf(page, "[data-part=title]", "font-weight"),
    ]).toEqual(["32px", "0px", "rgb(1, 2, 3)", "300"])
  })

  it("shifts nothing on 375 px in the documented placement, though it does inline", async () => {
    const shiftWith = async (className?: string) => {
      const css = docBlock("docs/prompt.md", "position: fixed")
      const page = await load(renderer, { className }, { css, viewport: { width: 375, height: 667 } })
      const painted = () =>
        page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
      await page.getByText("After").waitFor()
      await painted()
      await page.evaluate(`shifts = []
        observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()))
        observer.observe({ type: "layout-shift", buffered: true })
        amplify.track("typed")`)
      await promptIn(page).waitFor()
      await painted()
      return page.evaluate(
        "[...shifts, ...observer.takeRecords()].reduce((sum, { value }) => sum + value, 0)",
      )
    }
    expect(await shiftWith("corner-prompt")).toBe(0)
    expect(await shiftWith()).toBeGreaterThan(0)
  })

  it("selects and copies the fallback on an insecure origin", async () => {
    const link = "https://play.google.com/store/apps/details?id=com.example.notes"
    const page = await open(renderer, { flow: "open", fails: true }, { insecure: true })
    await press(page, "Leave a review", "Copy")
    await page.getByRole("button", { name: "Copied" }).waitFor()
    expect(await page.evaluate("[isSecureContext, `${getSelection()}`]")).toEqual([false, link])
    await page.getByLabel("Note").clear()
    await page.keyboard.press("ControlOrMeta+V")
    expect(await page.getByLabel("Note").inputValue()).toBe(link)
  })
})
