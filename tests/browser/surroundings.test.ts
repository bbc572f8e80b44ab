// The prompt among translators, other writing directions, small windows and printers.
import { readFileSync } from "node:fs"
import type { Page } from "playwright-core"
import { describe, expect, it } from "vitest"
import { press } from "./chromium.js"
import { loadApp, typeComment } from "./feedback-page.js"
import { open, promptIn, WEB_RENDERERS } from "./prompt-page.js"

const MANUAL = readFileSync(new URL("../../docs/prompt.md", import.meta.url), "utf8")
const CORNER_CSS = /\.corner-prompt \{[^}]*\}/.exec(MANUAL)![0]

/** As Chrome's translator does, it puts two `font` elements in place of each text node. This one translates to capitals. */
const translate = (page: Page) =>
  promptIn(page).evaluate((card) => {
    for (const part of card.querySelectorAll("[data-part]:not(textarea)"))
      for (const node of [...part.childNodes].filter((node) => node instanceof Text)) {
        const font = document.createElement("font")
        font.appendChild(document.createElement("font")).textContent = node.data.toUpperCase()
        node.replaceWith(font)
      }
  })

describe.each(WEB_RENDERERS)("the %s prompt", (renderer) => {
  it.each([
    ["inline", {}],
    ["in the dialog", { hold: true }],
  ])("keeps its text, focus and caret %s when other software changes its DOM", async (_, setup) => {
    const page = await loadApp(renderer, setup)
    await press(page, "Feedback")
    await typeComment(page, "slow")
    await page.keyboard.press("Home")
    await translate(page)
    await page.locator("textarea").evaluate((box) => {
      box.before(document.createElement("spell-checker"))
      box.parentElement!.prepend(document.createElement("span"))
      box.parentElement!.append(document.createElement("span"))
    })
    await page.keyboard.type("Too ")
    expect(await page.locator("textarea:focus").inputValue()).toBe("Too slow")
    expect(await page.locator("[data-part=title], button[data-part]").allTextContents()).toEqual([
      "WHAT COULD BE BETTER?",
      "SEND",
      "CANCEL",
    ])
    await press(page, "SEND")
    await page.locator("[data-part=title]", { hasText: "Thank you for your feedback!" }).waitFor()
  })

  it.each([
    [{}, ["en", "ltr"]],
    [{ opinionTitle: "هل يعجبك التطبيق؟" }, ["ar", "rtl"]],
  ])("with the text %j in an Arabic page is %j", async (text, expected) => {
    const page = await open(renderer, { text })
    await page.evaluate("document.documentElement.lang = 'ar'; document.dir = 'rtl'")
    const language = await page
      .locator("[data-part=title]")
      .evaluate((title) => [title.closest<HTMLElement>("[lang]")!.lang, getComputedStyle(title).direction])
    expect(language).toEqual(expected)
  })

  it.each([
    ["the manual's corner", { className: "corner-prompt" }],
    ["the dialog", { hold: true }],
  ])("lets every control be reached in %s at 320 by 256", async (_, setup) => {
    const page = await loadApp(renderer, setup, { viewport: { width: 320, height: 256 }, noisy: true })
    await page.addStyleTag({ content: CORNER_CSS })
    await page.route("**/api", (route) => route.fulfill({ status: 403 }))
    await press(page, "Feedback")
    await page.getByRole("textbox").fill("Sync is so ".repeat(35))
    await press(page, "Send")
    await promptIn(page, "fallback").waitFor()
    const parts = await page.locator("[data-part=title], button[data-part]").all()
    expect(parts).toHaveLength(4)
    for (const part of parts) {
      await part.scrollIntoViewIfNeeded()
      const { y, height } = (await part.boundingBox())!
      expect([y >= 0, y + height <= 256]).toEqual([true, true])
    }
    await press(page, "Close")
  })

  it.each([{}, { hold: true }])("is not printed with %j", async (setup) => {
    const page = await loadApp(renderer, setup)
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    await page.emulateMedia({ media: "print" })
    expect(await page.locator("[data-amplify]:visible, dialog:visible").count()).toBe(0)
  })
})
