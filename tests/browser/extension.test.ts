import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder, serve } from "@amplify/harness"
import { chromium } from "playwright-core"
import { expect, it, onTestFinished } from "vitest"
import { LAUNCH, pageScript } from "./chromium.js"

it("an unpacked extension tracks in its worker and decides in its page", async () => {
  const store = await serve(() => new Response("Reviews"))
  onTestFinished(store.close)
  const folder = scratchFolder(onTestFinished)
  const manifest = {
    manifest_version: 3,
    name: "Clipper",
    version: "1.4.0",
    permissions: ["storage"],
    background: { service_worker: "main.js", type: "module" },
  }
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest))
  writeFileSync(
    join(folder, "main.js"),
    pageScript("extension.ts", { define: { REVIEW_URL: JSON.stringify(store.url) } }),
  )
  writeFileSync(
    join(folder, "page.html"),
    '<!doctype html><meta charset="utf-8"><script type="module" src="main.js"></script>',
  )

  const context = await chromium.launchPersistentContext(scratchFolder(onTestFinished), {
    ...LAUNCH,
    ignoreDefaultArgs: ["--disable-extensions"],
    args: [...LAUNCH.args, `--disable-extensions-except=${folder}`, `--load-extension=${folder}`],
  })
  onTestFinished(() => context.close())
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent("serviceworker"))
  const page = await context.newPage()
  await page.goto(worker.url().replace("main.js", "page.html"))
  await expect.poll(() => worker.evaluate("typeof amplify + ' ' + typeof document")).toBe("object undefined")
  expect(await page.evaluate("amplify.shouldPrompt()")).toBe(false)

  const clip =
    "(async () => { for (let n = 0; n < 100; n++) { amplify.track('clipped'); await amplify.flush() } })()"
  await worker.evaluate(clip)
  expect(await page.evaluate("amplify.shouldPrompt()")).toBe(true)

  expect(await worker.evaluate("amplify.promptIfReady()")).toBe(false)

  await Promise.all([worker.evaluate(clip), page.evaluate(clip)])
  await worker.evaluate("crash()")
  await expect
    .poll(() => page.evaluate("amplify.history()"))
    .toMatchObject({
      versionName: "1.4.0",
      events: { clipped: { count: 300 }, APP_SESSION_STARTED: { count: 1 }, APP_CRASHED: { count: 1 } },
    })

  const opening = context.waitForEvent("page")
  expect(await worker.evaluate("amplify.open('positive')")).toEqual({ outcome: "collected" })
  await (await opening).waitForURL(`${store.url}/`)
  expect([
    await page.evaluate("runContract()"),
    await worker.evaluate("errors"),
    await page.evaluate("errors"),
  ]).toEqual(["passed", [], []])
})
