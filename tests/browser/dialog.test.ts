// The app's own feedback button, wherever the inline prompt is.
import { ar } from "@amplify/locales/ar"
import type { Page } from "playwright-core"
import { describe, expect, it } from "vitest"
import { ENGLISH } from "../../packages/core/src/presenter/english.js"
import { press } from "./chromium.js"
import { dialogIn, endpoint, loadApp, typeComment } from "./feedback-page.js"
import { focused, inspectStep, promptIn, WEB_RENDERERS } from "./prompt-page.js"

const isInView = (page: Page) =>
  page.locator("textarea").evaluate((box) => {
    const { top, bottom } = box.getBoundingClientRect()
    return top >= 0 && bottom <= innerHeight
  })

describe.each(WEB_RENDERERS)("the feedback button with the %s prompt", (renderer) => {
  it("focuses the inline box if that can be seen", async () => {
    const page = await loadApp(renderer)
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    expect([await dialogIn(page).count(), await isInView(page)]).toEqual([0, true])
    await press(page, "Send", "Close")
    expect(endpoint.comments).toMatchObject([{ comment: "Slow" }])
  })

  it.each([{ place: "bottom" }, { hold: true }])(
    "gives a dialog for %j, and then the focus back",
    async (setup) => {
      const page = await loadApp(renderer, { ...setup, text: { commentTitle: "Tell us" } })
      await press(page, "Feedback")
      await typeComment(page, "Slow")
      expect(await dialogIn(page).getAttribute("aria-label")).toBe("Tell us")
      expect([await isInView(page), await page.evaluate("scrollY")]).toEqual([true, 0])
      await press(page, "Send", "Close")
      await promptIn(page).waitFor({ state: "detached" })
      expect(await focused(page)).toBe("Feedback")
      expect(endpoint.comments).toMatchObject([{ comment: "Slow" }])
    },
  )

  describe.each(["Native", "Radix"])("in the app's %s modal", (kind) => {
    const openBox = async () => {
      const page = await loadApp(renderer)
      await press(page, kind, `Feedback from ${kind}`)
      await typeComment(page, "Sync")
      return page
    }
    const expectAppsModal = async (page: Page) => {
      await promptIn(page).waitFor({ state: "detached" })
      expect(await page.getByRole("dialog", { name: `${kind} settings` }).isVisible()).toBe(true)
      expect(await focused(page)).toBe(`Feedback from ${kind}`)
    }

    it("takes typing, clicks and tabs, and leaves that modal open", async () => {
      const page = await openBox()
      await page.mouse.click(5, 5)
      await page.getByRole("textbox").click()
      await page.keyboard.type(" is slow")
      await page.keyboard.press("Tab")
      expect(await focused(page)).toBe("Send")
      await press(page, "Send", "Close")
      await expectAppsModal(page)
      expect(endpoint.comments).toMatchObject([{ comment: "Sync is slow" }])
    })

    it("closes one dialog for each Escape", async () => {
      const page = await openBox()
      await page.keyboard.press("Escape")
      await expectAppsModal(page)
      await page.keyboard.press("Escape")
      await page.getByRole("dialog").waitFor({ state: "hidden" })
    })

    it("scrolls a long comment", async () => {
      const page = await openBox()
      const box = page.getByRole("textbox")
      await box.fill("line\n".repeat(30))
      await box.evaluate((element) => (element.scrollTop = 0))
      await box.hover()
      await page.mouse.wheel(0, 100)
      await expect.poll(() => box.evaluate((element) => element.scrollTop)).toBeGreaterThan(0)
    })
  })

  it("ends the flow when the browser closes the dialog, as for a back button", async () => {
    const page = await loadApp(renderer, { hold: true })
    await press(page, "Feedback")
    await dialogIn(page).evaluate((dialog: HTMLDialogElement) => dialog.close())
    await expect.poll(() => page.evaluate("amplify.promptState().step")).toBe("hidden")
  })

  it.each(["light", "dark", "arabic"])(
    "passes axe and fits at every step of the dialog in %s",
    async (look) => {
      const text = { ...ENGLISH, ...(look === "arabic" && ar.text) }
      const page = await loadApp(
        renderer,
        {
          hold: true,
          contact: true,
          disclosure: true,
          privacyUrl: "/privacy",
          arabic: look === "arabic" || undefined,
        },
        { colorScheme: look === "dark" ? "dark" : "light", noisy: true },
      )
      const inspect = (name: string) => inspectStep(page, `${renderer}-${look}-dialog-${name}`)
      await press(page, "Feedback")
      await typeComment(page, "Sync is slow")
      await page.getByLabel(text.contactLabel).fill("ada")
      await press(page, text.commentSend)
      await page.getByRole("alert").waitFor()
      await inspect("comment")
      await page.getByLabel(text.contactLabel).fill("")
      endpoint.status = 403
      await press(page, text.commentSend)
      await promptIn(page, "fallback").waitFor()
      await inspect("fallback")
      endpoint.status = 503
      await press(page, text.retry)
      await promptIn(page, "thanks").waitFor()
      await inspect("queued")
    },
  )
})

describe("React's provider", () => {
  it("is enough for the dialog", async () => {
    const page = await loadApp("react", { place: "none" })
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    await press(page, "Send", "Close")
    expect(endpoint.comments).toMatchObject([{ comment: "Slow" }])
  })

  it("scrolls to the inline box instead with dialog={false}", async () => {
    const page = await loadApp("react", { place: "bottom", dialog: false })
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    expect([await dialogIn(page).count(), await isInView(page)]).toEqual([0, true])
  })
})
