// What only the custom element has. The behaviour that it shares is in prompt.test.ts. The page has a strict CSP.
import { expect, it } from "vitest"
import { newContext, pageScript, press, servePage, visit } from "./chromium.js"

const url = await servePage(pageScript("element.ts"), {
  html: "<amplify-prompt></amplify-prompt><aside></aside>",
})

const open = async (prepare = "") => {
  const page = await visit(await newContext(), url)
  await page.evaluate(`${prepare}; element.amplify = amplify; defineAmplifyPrompt(); defineAmplifyPrompt()`)
  return page
}

it("takes properties from before its upgrade, and changes to them after it", async () => {
  const page = await open(
    "element.text = { opinionTitle: '<b>Early</b>' }; element.theme = { buttonRadius: 3 }",
  )
  await page.getByRole("group", { name: "<b>Early</b>" }).waitFor()
  expect(await page.locator("[data-part=title]").textContent()).toBe("<b>Early</b>")
  expect(await page.evaluate("element.style.cssText")).toBe("--amplify-button-radius: 3px;")
  await page.evaluate("element.text = { opinionTitle: 'Late' }; element.theme = undefined")
  expect(await page.locator("[data-part=title]").textContent()).toBe("Late")
  expect(await page.evaluate("element.style.cssText")).toBe("")
})

it("follows its attributes", async () => {
  const attributes = { stars: "2", later: "false", "thanks-ms": "1", "color-scheme": "dark" }
  const page = await open(
    `for (const pair of ${JSON.stringify(Object.entries(attributes))}) element.setAttribute(...pair)`,
  )
  const exits = page.locator("[data-scheme=dark] [data-part=exit]")
  await press(page, "2 of 5 stars")
  expect(await exits.allTextContents()).toEqual(["Don’t ask again"])
  await page.evaluate("element.removeAttribute('later')")
  expect(await exits.allTextContents()).toEqual(["Remind me later", "Don’t ask again"])
  await page.evaluate("element.setAttribute('never', 'false')")
  expect(await exits.allTextContents()).toEqual(["Remind me later"])
  await press(page, "Leave a review")
  await page.getByRole("group").waitFor({ state: "detached" })
})

it("takes a number for the threshold of its stars, as a template's binding gives it", async () => {
  const page = await open("element.stars = 3")
  await press(page, "3 of 5 stars")
  expect(await page.getByRole("group").getAttribute("data-step")).toBe("positive")
})

it("names a value that is no instance, and ignores attributes that it cannot read", async () => {
  const page = await open("element.setAttribute('stars', '9'); element.setAttribute('thanks-ms', '3s')")
  await expect(page.evaluate("element.amplify = Promise.resolve(amplify)")).rejects.toThrow(
    "amplify must be the instance",
  )
  expect(await page.evaluate("[element.stars, element.thanksMs]")).toEqual([true, undefined])
  await press(page, "5 of 5 stars", "Leave a review", "Close")
})

it("takes no room and counts nothing while it is held, and comes back at the same step", async () => {
  const page = await open("element.toggleAttribute('hold'); element.style.padding = '20px'")
  expect(await page.evaluate("amplify.shouldPrompt().then(showings)")).toBe(0)
  expect(await page.locator("amplify-prompt").boundingBox()).toBeNull()
  await page.evaluate("element.toggleAttribute('hold')")
  await press(page, "Not really")
  await page.evaluate("element.hold = true")
  expect(await page.getByRole("group").count()).toBe(0)
  await page.evaluate("element.hold = false")
  expect(await page.getByRole("group").getAttribute("data-step")).toBe("critical")
})

it("keeps its step, its comment and its look when it is moved, even into a shadow tree", async () => {
  const page = await open()
  await press(page, "Not really", "Send feedback")
  await page.locator("textarea").fill("Sync is slow")
  await page.evaluate("document.querySelector('aside').attachShadow({ mode: 'open' }).append(element)")
  expect(await page.locator("aside textarea").inputValue()).toBe("Sync is slow")
  expect(
    await page.evaluate("[getComputedStyle(element).padding, document.adoptedStyleSheets.length]"),
  ).toEqual(["16px", 0])
  await press(page, "Send", "Close")
  expect(await page.evaluate("showings()")).toBe(1)
})

it("sends events that bubble, and none once it is removed", async () => {
  const page = await open("heard = []; addEventListener('amplify-event', ({ detail }) => heard.push(detail))")
  await expect.poll(() => page.evaluate("heard")).toEqual(["PROMPT_SHOWN"])
  await page.evaluate(
    "element.addEventListener('amplify-event', ({ detail }) => heard.push(detail)); element.remove()",
  )
  await page.evaluate("amplify.answer('later')")
  expect(await page.evaluate("[heard, element.outerHTML]")).toEqual([
    ["PROMPT_SHOWN"],
    "<amplify-prompt></amplify-prompt>",
  ])
})
