// The three prompts at every step. Set SCREENSHOTS to a folder to keep a picture of each.
import { ar } from "@amplify/locales/ar"
import { describe, expect, it } from "vitest"
import { ENGLISH } from "../../packages/core/src/presenter/english.js"
import { press } from "./chromium.js"
import { JOURNEYS, stops } from "./journeys.js"
import {
  focused,
  inspectStep,
  load,
  misfits,
  open,
  promptIn,
  violations,
  WEB_RENDERERS,
} from "./prompt-page.js"

describe.each([...WEB_RENDERERS, "native"] as const)("the %s prompt", (renderer) => {
  describe.each(["light", "dark", "arabic"])("in %s", (look) => {
    it.each(["review", "comment", "open", "failure", "survey", "recommend"] as const)(
      "passes axe and fits at every step of the %s journey",
      async (name) => {
        const { setup, path, collected } = JOURNEYS[name]
        const page = await open(
          renderer,
          { ...setup, arabic: look === "arabic" || undefined },
          { colorScheme: look === "dark" ? "dark" : "light" },
        )
        for (const { step, button } of stops(path, { ...ENGLISH, ...(look === "arabic" && ar.text) })) {
          await promptIn(page, step).waitFor()
          if (step === "comment") await page.locator("textarea").fill("Sync is slow")
          await inspectStep(page, `${renderer}-${look}-${name}-${step}`)
          await press(page, button)
        }
        await promptIn(page).waitFor({ state: "detached" })
        expect(await page.evaluate("collected")).toEqual(collected)
      },
    )
  })

  it.each(Object.entries(JOURNEYS))(
    "completes the %s journey by keyboard alone",
    async (_, { setup, path, collected }) => {
      const page = await open(renderer, setup)
      expect(await focused(page)).toBe("Note")
      for (const { step, button } of stops(path, ENGLISH)) {
        await promptIn(page, step).waitFor()
        if (step === "comment") await page.keyboard.type("Sync is slow")
        for (let tabs = 0; (await focused(page)) !== button; tabs++) {
          expect(tabs, `tabs to reach "${button}"`).toBeLessThan(4)
          await page.keyboard.press("Tab")
        }
        await page.keyboard.press("Enter")
      }
      await promptIn(page).waitFor({ state: "detached" })
      expect(await page.evaluate("collected")).toEqual(collected)
      if (renderer !== "native") await expect.poll(() => focused(page)).toBe("Note")
    },
  )

  it("makes the rightmost star 1 in Arabic", async () => {
    const page = await open(renderer, { stars: true, arabic: true })
    const lefts = await Promise.all(
      [1, 2, 3, 4, 5].map(async (n) => (await page.getByLabel(`${n} من 5 نجوم`).boundingBox())!.x),
    )
    expect(lefts).toEqual(lefts.toSorted((a, b) => b - a))
    await press(page, "1 من 5 نجوم")
    await promptIn(page, "critical").waitFor()
  })

  it.each([
    {},
    { background: "#fff4e0" },
    { foreground: "#12306b" },
    { background: "#4527c9" },
    { background: "#767676" },
    { primaryBackground: "#ffd400", secondaryBackground: "#003366" },
  ])("keeps its contrast with the theme %j when dark mode comes on", async (theme) => {
    const page = await open(renderer, { theme, text: { opinionSubtitle: "A subtitle" } })
    const light = await promptIn(page).screenshot()
    expect(await violations(page)).toEqual([])
    await page.emulateMedia({ colorScheme: "dark" })
    await expect.poll(async () => light.equals(await promptIn(page).screenshot())).toBe(false)
    expect(await violations(page)).toEqual([])
  })

  it("applies every part of a theme", async () => {
    const names = [
      "titleColor",
      "subtitleColor",
      "primaryText",
      "primaryBackground",
      "primaryBorder",
      "secondaryText",
      "secondaryBackground",
      "secondaryBorder",
    ]
    const colours = Object.fromEntries(names.map((name, index) => [name, `rgb(${index}, 9, 9)`]))
    const page = await open(renderer, {
      theme: { ...colours, fontSize: 20, buttonBorderWidth: 3, buttonRadius: 7 },
      text: { opinionSubtitle: "Sub" },
    })
    const style = (text: string, property: string, isBox = false) =>
      (isBox
        ? page.getByRole("button", { name: text })
        : page.getByText(text, { exact: true }).first()
      ).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)
    const button = async (label: string) => [
      await style(label, "color"),
      await style(label, "background-color", true),
      await style(label, "border-top-color", true),
    ]
    expect([
      await style(ENGLISH.opinionTitle, "color"),
      await style("Sub", "color"),
      ...(await button("Yes, I am")),
      ...(await button("Not really")),
    ]).toEqual(Object.values(colours))
    expect([
      await style(ENGLISH.opinionTitle, "font-size"),
      await style("Not really", "border-top-width", true),
      await style("Not really", "border-top-left-radius", true),
    ]).toEqual(["20px", "3px", "7px"])
  })

  it("copies the fallback link", async () => {
    const page = await open(renderer, JOURNEYS.failure.setup, {
      permissions: ["clipboard-read", "clipboard-write"],
    })
    await press(page, "Leave a review", "Copy")
    await page.getByRole("button", { name: "Copied" }).waitFor()
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(
      "https://play.google.com/store/apps/details?id=com.example.notes",
    )
  })

  it("says what to do with a link, and with an address", async () => {
    const link = await open(renderer, JOURNEYS.failure.setup)
    await press(link, "Leave a review")
    expect(await promptIn(link, "fallback").textContent()).toMatch(/open this link instead\.×?https:/)
    const address = await open(renderer, JOURNEYS.failure.setup)
    await press(address, "Send private feedback")
    await address.locator("textarea").fill("<img src=x>")
    await press(address, "Send")
    expect(await promptIn(address, "fallback").textContent()).toMatch(
      /write to this address instead\.×?help@example.com\n\n<img src=x>/,
    )
  })

  it("draws the comment box for the app's own button, with the limit as the user nears it", async () => {
    const page = await load(renderer)
    await page.getByText("After").waitFor()
    expect(await page.evaluate("amplify.open('critical')")).toEqual({ outcome: "needs-comment" })
    await page.locator("textarea").fill("x".repeat(21))
    await page.getByText("21 / 20").first().waitFor()
    expect(await page.getByRole("button", { name: "Send", exact: true }).isDisabled()).toBe(true)
    await page.locator("textarea").fill("Sync is slow")
    await press(page, "Send", "Close")
    expect(await page.evaluate("collected")).toEqual([{ outlet: "critical", comment: "Sync is slow" }])
    expect(await page.evaluate("heard")).not.toContain("PROMPT_SHOWN")
  })

  it("removes the thanks after their time", async () => {
    const page = await open(renderer, { flow: "open", thanksMs: 1 })
    await press(page, "Leave a review")
    await promptIn(page).waitFor({ state: "detached" })
  })
})

describe.each(WEB_RENDERERS)("the %s prompt in a page", (renderer) => {
  it("announces itself without taking focus, and takes it along once the user acts", async () => {
    const page = await open(renderer)
    await page.getByRole("status").getByText("Enjoying the app?").waitFor()
    expect(await focused(page)).toBe("Note")
    await press(page, "Yes, I am")
    await expect.poll(() => focused(page)).toBe(ENGLISH.positiveTitle)
  })

  it.each([false, true])("puts each end of the scale by its score, with arabic %s", async (arabic) => {
    const page = await open(renderer, { flow: "survey", scale: 10, arabic: arabic || undefined })
    for (const width of [760, 320]) {
      await page.setViewportSize({ width, height: 640 })
      const [low, zero, ten, high] = await page
        .locator("[data-part=low], [data-part=score][aria-describedby], [data-part=high]")
        .evaluateAll((parts) =>
          parts.map((part) => {
            const text = new Range()
            text.selectNodeContents(part)
            const { x, y, width } = text.getBoundingClientRect()
            return { x: x + width / 2, y }
          }),
        )
      expect(zero.x > ten.x).toBe(arabic)
      expect(Math.hypot(low.x - zero.x, low.y - zero.y)).toBeLessThan(60)
      expect(Math.hypot(high.x - ten.x, high.y - ten.y)).toBeLessThan(60)
    }
  })

  it("tells the app of the flow's events", async () => {
    const page = await open(renderer)
    await press(page, "Remind me later")
    await expect
      .poll(() => page.evaluate("heard"))
      .toEqual(expect.arrayContaining(["PROMPT_SHOWN", "USER_CHOSE_LATER"]))
  })

  it("keeps the caret while the user edits a comment", async () => {
    const page = await open(renderer, { flow: "open" })
    await press(page, "Send private feedback")
    await page.locator("textarea:focus").waitFor()
    await page.keyboard.type("slow")
    for (let left = 0; left < 4; left++) await page.keyboard.press("ArrowLeft")
    await page.keyboard.type("Too ")
    expect(await page.locator("textarea").inputValue()).toBe("Too slow")
  })

  it("takes a double click for one answer", async () => {
    const page = await open(renderer, {}, { viewport: { width: 360, height: 640 } })
    await page.getByRole("button", { name: "Not really" }).dblclick({ position: { x: 100, y: 40 } })
    expect(await promptIn(page).getAttribute("data-step")).toBe("critical")
  })

  it("fits 320 px at 200% text", async () => {
    for (const { setup, path } of Object.values(JOURNEYS)) {
      const page = await open(renderer, setup, { viewport: { width: 320, height: 900 } })
      await page.evaluate(() => (document.documentElement.style.fontSize = "200%"))
      for (const { step, button } of stops(path, ENGLISH)) {
        await promptIn(page, step).waitFor()
        if (step === "comment") await page.locator("textarea").fill("Sync is slow")
        expect([
          await misfits(page),
          await promptIn(page).evaluate((prompt) => getComputedStyle(prompt).fontSize),
        ]).toEqual([[], "32px"])
        await press(page, button)
      }
    }
  })

  it("takes CSS variables from an ancestor, and gives way to the app's class", async () => {
    const page = await open(renderer, { className: "mine" })
    const styles = await page.evaluate(() => {
      const sheet = new CSSStyleSheet()
      sheet.replaceSync(
        "body{--amplify-background:rgb(1,2,3)} .mine{padding:1px} .mine [data-part=title]{font-weight:300}",
      )
      document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets]
      const [root, title] = [".mine", "[data-part=title]"].map((selector) =>
        getComputedStyle(document.querySelector(selector)!),
      )
      return [root.backgroundColor, root.padding, title.fontWeight]
    })
    expect(styles).toEqual(["rgb(1, 2, 3)", "1px", "300"])
  })

  it("keeps its buttons and stars visible in forced colours", async () => {
    const page = await open(renderer, { stars: true }, { forcedColors: "active", colorScheme: "dark" })
    const text = await page.locator("h1").evaluate((heading) => getComputedStyle(heading).color)
    expect(
      await page
        .locator("svg")
        .first()
        .evaluate((star) => getComputedStyle(star).stroke),
    ).toBe(text)
    await press(page, "5 of 5 stars")
    await page.mouse.move(0, 0)
    expect(
      await page.locator("[data-part=primary]").evaluate((button) => getComputedStyle(button).border),
    ).toBe(`1px solid ${text}`)
  })

  it.each([
    ["no-preference", 1],
    ["reduce", 0],
  ] as const)("with motion at %s runs %i animations", async (reducedMotion, count) => {
    const page = await open(renderer, { flow: "open", thanksMs: 600_000 }, { reducedMotion })
    await press(page, "Leave a review")
    await promptIn(page, "thanks").waitFor()
    expect(await page.evaluate("document.getAnimations().length")).toBe(count)
  })
})
