// A real popup, which exists only in a headed browser, and which ends when it loses the focus.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder, serve } from "@amplify/harness"
import type { Target } from "puppeteer-core"
import { expect, it, onTestFinished } from "vitest"
import { pageScript } from "./chromium.js"
import { startDisplay } from "./display.js"
import { launchChromium } from "./puppeteer.js"

const PATIENT = { timeout: 30_000 }

it("an extension's popup keeps an answer that closes it", async () => {
  const store = await serve(() => new Response("Reviews"))
  onTestFinished(store.close)
  const folder = scratchFolder(onTestFinished)
  const files = {
    "manifest.json": JSON.stringify({
      manifest_version: 3,
      name: "Clipper",
      version: "1.4.0",
      permissions: ["storage"],
      action: { default_popup: "popup.html" },
      background: { service_worker: "main.js", type: "module" },
    }),
    "main.js": pageScript("popup.ts", { define: { REVIEW_URL: JSON.stringify(store.url) } }),
    "popup.html": '<!doctype html><meta charset="utf-8"><script type="module" src="main.js"></script>Clipper',
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)

  const display = await startDisplay(onTestFinished)
  const browser = await launchChromium([`--load-extension=${folder}`], { display })
  const worker = (await (await browser.waitForTarget((each) => each.url().endsWith("/main.js"))).worker())!
  await expect.poll(() => worker.evaluate("typeof count"), PATIENT).toBe("function")

  const isPopup = (target: Target) => target.url().endsWith("/popup.html")
  const openPopup = async () => {
    await expect.poll(() => worker.evaluate("chrome.action.openPopup().then(() => true)"), PATIENT).toBe(true)
    const popup = await (await browser.waitForTarget(isPopup)).asPage()
    await expect.poll(() => popup.evaluate("amplify.promptIfReady()"), PATIENT).toBe(true)
    return popup
  }
  const endBy = async (code: string) => {
    await (await openPopup()).evaluate(`void setTimeout(() => { ${code} })`)
    await expect.poll(() => browser.targets().some(isPopup), PATIENT).toBe(false)
  }

  await endBy("amplify.answer('positive')")
  await browser.waitForTarget((each) => each.url().startsWith(store.url))
  // The worker has no journal, so it sees only what was stored.
  expect(await worker.evaluate("count('USER_GAVE_POSITIVE_FEEDBACK')")).toBe(1)

  // The lock keeps the write from being made before the popup has gone.
  await endBy(`navigator.locks.request("amplify/history/default", () => new Promise(() => {
    amplify.answer("never")
    close()
  }))`)
  expect(await (await openPopup()).evaluate("count('USER_CHOSE_NEVER')")).toBe(1)
})
