// What a user says is kept, and they are told the truth about it.
import { describe, expect, it } from "vitest"
import { ENGLISH } from "../../packages/core/src/presenter/english.js"
import { press } from "./chromium.js"
import { endpoint, loadApp, typeComment } from "./feedback-page.js"
import { inspectStep, load, promptIn, WEB_RENDERERS } from "./prompt-page.js"

describe.each(WEB_RENDERERS)("the %s comment box", (renderer) => {
  it("comes back after a reload with its text and stars, and counts no new showing", async () => {
    const page = await loadApp(renderer, { asks: true, stars: true })
    await press(page, "2 of 5 stars", "Send feedback")
    await typeComment(page, "Sync is")
    await page.reload()
    expect(await page.getByRole("textbox").inputValue()).toBe("Sync is")
    await press(page, "Send", "Close")
    expect(endpoint.comments).toMatchObject([{ comment: "Sync is", rating: 2 }])
    expect(await page.evaluate("amplify.history().then(({ events }) => events.PROMPT_SHOWN.count)")).toBe(1)
  })

  it("offers to try again after a refusal", async () => {
    const page = await loadApp(renderer, {}, { noisy: true })
    endpoint.status = 403
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    await press(page, "Send")
    await promptIn(page, "fallback").waitFor()
    endpoint.status = 204
    await press(page, "Try again")
    await page.getByRole("group", { name: ENGLISH.thanksTitle }).and(page.locator(":focus")).waitFor()
    expect(endpoint.comments).toMatchObject([{ comment: "Slow" }])
  })

  it("says that a comment which a content blocker stops is not sent yet, and offers the next address", async () => {
    const page = await loadApp(renderer, { mail: true }, { noisy: true })
    await page.route("**/api", (route) => route.abort("blockedbyclient"))
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    await press(page, "Send")
    await page.getByRole("group", { name: ENGLISH.queuedTitle }).getByText("help@example.com").waitFor()
    await inspectStep(page, `${renderer}-light-blocked-thanks`)

    await page.unroute("**/api")
    await expect
      .poll(() => page.evaluate("dispatchEvent(new Event('online'))").then(() => endpoint.comments))
      .toMatchObject([{ comment: "Slow" }])
    await page.getByRole("group", { name: ENGLISH.thanksTitle }).waitFor()
  })

  it("sends an email address once it looks like one, and links to the privacy page", async () => {
    const page = await loadApp(renderer, { contact: true, disclosure: true, privacyUrl: "/privacy" })
    await press(page, "Feedback")
    await typeComment(page, "Slow")
    await page.getByText(ENGLISH.disclosure).waitFor()
    expect(await page.getByRole("link", { name: ENGLISH.privacy }).getAttribute("href")).toBe("/privacy")
    const field = page.getByLabel(ENGLISH.contactLabel)
    await field.pressSequentially("ada@example")
    await press(page, "Send")
    expect(await page.getByRole("alert").textContent()).toBe(ENGLISH.contactInvalid)
    expect(await field.getAttribute("aria-invalid")).toBe("true")
    await field.fill("ada@example.com")
    await press(page, "Send", "Close")
    expect(endpoint.comments).toMatchObject([{ comment: "Slow", contact: "ada@example.com" }])
  })

  it("is described by its subtitle, and is invalid and says so over its limit", async () => {
    const page = await load(renderer, { text: { commentSubtitle: "Be frank" } })
    await page.getByText("After").waitFor()
    await page.evaluate("amplify.open('critical')")
    await typeComment(page, "Slow")
    const devTools = await page.context().newCDPSession(page)
    const heard = async () => {
      const { nodes } = await devTools.send("Accessibility.getFullAXTree")
      const box = nodes.find(
        ({ role, name }) => role?.value === "textbox" && name?.value === ENGLISH.commentTitle,
      )!
      return [box.description?.value, box.properties!.find(({ name }) => name === "invalid")!.value.value]
    }
    expect(await heard()).toEqual(["Be frank", "false"])
    await page.keyboard.type("w".repeat(17))
    expect(await page.getByRole("alert").textContent()).toBe(ENGLISH.commentTooLong)
    expect(await heard()).toEqual([`21 / 20 ${ENGLISH.commentTooLong}`, "true"])
    await inspectStep(page, `${renderer}-light-long-comment`)
  })

  it("sends a comment even if the user leaves with the same click", async () => {
    const page = await loadApp(renderer, {})
    await press(page, "Feedback")
    await typeComment(page, "Bye")
    await page.getByRole("button", { name: "Send", exact: true }).evaluate((send: HTMLElement) => {
      send.click()
      location.assign("about:blank")
    })
    await page.waitForURL("about:blank")
    await expect.poll(() => endpoint.comments).toMatchObject([{ comment: "Bye" }])
  })

  it("reports a score even if the user leaves at once", async () => {
    const page = await loadApp(renderer, { asks: true, flow: "survey", scale: 10, reports: true })
    await page.getByRole("button", { name: "9", exact: true }).evaluate((score: HTMLElement) => {
      score.click()
      location.assign("about:blank")
    })
    await page.waitForURL("about:blank")
    await expect
      .poll(() => endpoint.results)
      .toContainEqual(expect.objectContaining({ rating: 9, scale: 10 }))
  })
})
