// Opens `pages/feedback.tsx`, with an endpoint that keeps what it is sent.
import type { BrowserContextOptions, Page } from "playwright-core"
import { beforeEach } from "vitest"
import { newContext, pageScript, servePage, visit } from "./chromium.js"

export const endpoint = { status: 204, comments: [] as Array<object>, results: [] as Array<object> }
beforeEach(() => void Object.assign(endpoint, { status: 204, comments: [], results: [] }))

const url = await servePage(pageScript("feedback.tsx"), {
  api: async (request) => {
    const list = request.url.endsWith("?results") ? endpoint.results : endpoint.comments
    if (endpoint.status === 204) list.push(await request.json())
    return new Response(null, { status: endpoint.status })
  },
})

/** Radix adds a style element, so the page has no strict policy. A browser logs each failed request, hence `noisy`. */
export const loadApp = async (
  renderer: string,
  setup: object = {},
  { noisy, ...options }: BrowserContextOptions & { noisy?: boolean } = {},
) => {
  const query = new URLSearchParams({ setup: JSON.stringify({ ...setup, renderer }) })
  const page = await visit(await newContext(options), `${url}/?lax&${query}`, { noisy })
  await page.getByRole("heading").waitFor()
  return page
}

export const dialogIn = (page: Page) => page.locator("dialog[data-amplify-dialog]:modal")

/** Types with the keyboard, as soon as the box has the focus. */
export const typeComment = async (page: Page, text: string) => {
  await page.locator("textarea:focus").waitFor()
  await page.keyboard.type(text)
}
