// Chromium, Firefox and WebKit behind one small driver, each with its back/forward cache on.
import type { Browser } from "puppeteer-core"
import type { CleanUp } from "./display.js"
import { launchChromium, launchFirefox } from "./puppeteer.js"
import { launchWebKit } from "./webkit.js"

interface BrowserWindow {
  /** Evaluates an expression, and awaits it. */
  evaluate(code: string): Promise<unknown>
  click(xpath: string): Promise<void>
  close(): Promise<void>
}

export interface Engine {
  /** Opens a window, which stays visible beside the others. */
  open(url: string): Promise<BrowserWindow>
}

const overPuppeteer = (browser: Browser): Engine => ({
  open: async (url) => {
    const page = await browser.newPage({ type: "window" })
    await page.goto(url)
    return {
      evaluate: (code) => page.evaluate(code),
      click: async (xpath) => {
        const { x, y } = await page.evaluate((xpath) => {
          const element = document.evaluate(xpath, document).iterateNext() as Element
          const { x, y, width, height } = element.getBoundingClientRect()
          return { x: x + width / 2, y: y + height / 2 }
        }, xpath)
        await page.mouse.click(x, y)
      },
      close: () => page.close(),
    }
  },
})

export const ENGINES: Record<string, (cleanUp: CleanUp) => Promise<Engine>> = {
  Chromium: async (cleanUp) => overPuppeteer(await launchChromium([], { cleanUp })),
  Firefox: async (cleanUp) => overPuppeteer(await launchFirefox({ cleanUp })),
  WebKit: launchWebKit,
}
