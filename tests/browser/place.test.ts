// A showing counts only when the prompt's place can be seen. The page has a strict CSP.
import type { Page } from "playwright-core"
import { describe, expect, it } from "vitest"
import { newContext, pageScript, servePage, visit } from "./chromium.js"

const PLACE = '<div id="place"></div>'
const TALL = '<div class="tall"></div>'
const CSS =
  "body { margin: 0 } .tall { height: 4000.4px } .scroller { height: 200px; overflow: auto } .none { display: none } .invisible { visibility: hidden } .fixed .prompt { position: fixed; right: 0; bottom: 0 } .phone .prompt { display: none }"

interface Place {
  readonly html: string
  readonly prepare?: string
  /** What brings it into sight. Without it, it is in sight from the start. */
  readonly reveal?: string
}

const toEnd = (scroller: string) => `${scroller}.scrollTop = 1e6`
const PLACES: Record<string, Place> = {
  "display: none": { html: `<div id="box" class="none">${PLACE}</div>`, reveal: "box.className = ''" },
  "a class of its own that hides it": {
    html: `<div id="box" class="phone">${PLACE}</div>`,
    reveal: "box.className = ''",
  },
  "closed details": { html: `<details id="box">${PLACE}</details>`, reveal: "box.open = true" },
  "a place 4,000 px down": { html: TALL + PLACE + TALL, reveal: "place.scrollIntoView()" },
  "the very end of the page": { html: TALL + PLACE, reveal: toEnd("document.documentElement") },
  "a list's footer": { html: `<div id="box" class="scroller">${TALL}${PLACE}</div>`, reveal: toEnd("box") },
  "visibility: hidden": {
    html: `<div id="box" class="invisible">${PLACE}</div>`,
    reveal: "box.className = ''",
  },
  "an inert part": { html: `<div id="box" inert>${PLACE}</div>`, reveal: "box.inert = false" },
  "a page marked aria-hidden": {
    html: `<div id="box" aria-hidden="true">${PLACE}</div>`,
    reveal: "box.ariaHidden = null",
  },
  "a page behind a modal dialog": {
    html: `${PLACE}<dialog id="box"></dialog>`,
    prepare: "box.showModal()",
    reveal: "box.close()",
  },
  "an inert shadow tree": {
    html: `<div id="box" inert>${PLACE}</div>`,
    prepare: "void place.attachShadow({ mode: 'open' })",
    reveal: "box.inert = false",
  },
  "a modal dialog": { html: `<dialog id="box">${PLACE}</dialog>`, prepare: "box.showModal()" },
  "a fixed position, mounted far down": { html: `${TALL}<div class="fixed">${PLACE}</div>` },
}

const script = pageScript("place.tsx")
const cases = await Promise.all(
  Object.entries(PLACES).map(async ([name, place]) => ({
    ...place,
    name,
    url: await servePage(script, { html: `<aside></aside>${place.html}` }),
  })),
)

const mount = async (page: Page, renderer: string, prepare = "") => {
  await page.evaluate((css) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css)
    document.adoptedStyleSheets.push(sheet)
  }, CSS)
  await page.evaluate(prepare)
  await page.evaluate(`mount("${renderer}")`)
}

/** Waits until the browser has told every observer where the probe is, and a start would have been stored. */
const afterLook = (page: Page) =>
  page.locator("[data-amplify-probe]").evaluate(async (probe) => {
    for (let look = 0; look < 3; look++) {
      await new Promise((resolve) => new IntersectionObserver(resolve).observe(probe))
      await (globalThis as unknown as { showings(): Promise<number> }).showings()
    }
  })

const expectOneShowing = async (page: Page) => {
  await page.getByText("Enjoying the app?").first().waitFor()
  expect([await page.evaluate("showings()"), await page.locator("[data-amplify-probe]").count()]).toEqual([
    1, 0,
  ])
}

describe.each(["react", "element"])("the %s prompt", (renderer) => {
  it.each(cases.filter(({ reveal }) => reveal))(
    "counts no showing in $name until it is seen",
    async ({ url, prepare, reveal }) => {
      const page = await visit(await newContext(), url)
      await mount(page, renderer, prepare)
      await afterLook(page)
      expect([await page.evaluate("showings()"), await page.locator("[data-amplify]").count()]).toEqual([
        0, 0,
      ])
      await page.evaluate(reveal!)
      await expectOneShowing(page)
    },
  )

  it.each(cases.filter(({ reveal }) => !reveal))("shows at once in $name", async ({ url, prepare }) => {
    const page = await visit(await newContext(), url)
    await mount(page, renderer, prepare)
    await expectOneShowing(page)
  })

  it("has the inspector say that the place is out of sight", async () => {
    const { url, reveal } = cases[0]!
    const page = await visit(await newContext(), url)
    await mount(page, renderer)
    await expect
      .poll(() => page.locator("aside").textContent())
      .toMatch(/every rule passes.*hidden or out of view/)
    await page.evaluate(reveal!)
    await expect.poll(() => page.locator("aside").textContent()).toMatch(/^Asking now/)
  })
})
