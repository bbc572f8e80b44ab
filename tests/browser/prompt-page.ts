// Opens `pages/prompt.tsx` with one of the prompts, and looks at it as a user would.
import { AxeBuilder } from "@axe-core/playwright"
import type { BrowserContextOptions, Page } from "playwright-core"
import { expect } from "vitest"
import { keepPicture, newContext, pageScript, servePage, visit } from "./chromium.js"

export const WEB_RENDERERS = ["react", "element"] as const
type Renderer = (typeof WEB_RENDERERS)[number] | "native"

// react-native-web adds a style element as it loads, which a strict policy blocks, so the web page goes without it.
const WEB_URL = await servePage(
  pageScript("prompt.tsx", { alias: { "@amplify/prompt-react-native": "@amplify/prompt-react" } }),
)
const NATIVE_URL = await servePage(pageScript("prompt.tsx"))
const INSECURE_URL = "http://notes.test"

export const promptIn = (page: Page, step = "") =>
  page.locator(step ? `[data-step=${step}], [data-testid=amplify-${step}]` : "[role=group]")

interface Host extends BrowserContextOptions {
  /** The site's stylesheet, in place of the plain one. */
  readonly css?: string
  /** Gives the page an origin that is not secure. Its requests are answered from loopback. */
  readonly insecure?: boolean
}

/** The page, with a user who is not yet eligible. */
export const load = async (
  renderer: Renderer,
  setup: object = {},
  { css, insecure, ...options }: Host = {},
) => {
  const context = await newContext(options)
  if (insecure)
    await context.route(`${INSECURE_URL}/**`, async (route) =>
      route.fulfill({
        response: await route.fetch({ url: route.request().url().replace(INSECURE_URL, WEB_URL) }),
      }),
    )
  if (css !== undefined)
    await context.route("**/page.css", (route) => route.fulfill({ contentType: "text/css", body: css }))
  const query = new URLSearchParams({ setup: JSON.stringify({ ...setup, renderer }) })
  return visit(
    context,
    renderer === "native" ? `${NATIVE_URL}/?${query}&lax` : `${insecure ? INSECURE_URL : WEB_URL}/?${query}`,
  )
}

/** The page with its prompt showing, and the focus in the app's own field. */
export const open = async (...given: Parameters<typeof load>) => {
  const page = await load(...given)
  await page.getByLabel("Note").pressSequentially("a")
  await promptIn(page).waitFor()
  return page
}

export const violations = async (page: Page) => {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

export const misfits = (page: Page) =>
  promptIn(page).evaluate((prompt) => {
    const frame = prompt.getBoundingClientRect()
    const wrong = [...prompt.querySelectorAll("button, textarea, input")].filter((control) => {
      const { width, height, left, right } = control.getBoundingClientRect()
      return (
        width < 44 ||
        height < 44 ||
        left < frame.left ||
        right > frame.right ||
        control.scrollWidth > control.clientWidth
      )
    })
    return [
      ...wrong.map((control) => control.outerHTML),
      ...(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []),
    ]
  })

export const focused = (page: Page) =>
  page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent)

/** Checks that the step fits a desktop and a phone, and passes axe. With SCREENSHOTS set, it keeps pictures. */
export const inspectStep = async (page: Page, name: string) => {
  await page.mouse.move(0, 0)
  for (const width of [760, 320]) {
    await page.setViewportSize({ width, height: 640 })
    expect(await misfits(page)).toEqual([])
    await keepPicture(promptIn(page), `${name}-${width}`)
  }
  expect(await violations(page)).toEqual([])
}
