// The processor time that a script costs a page's main thread, in Chromium.
import { setTimeout as wait } from "node:timers/promises"
import { type BrowserContext, chromium } from "playwright-core"
import { run } from "../../workspace/workspace.js"
import { median } from "./figure.js"

const ROUNDS = 15
/** Long enough for storage to answer and for idle callbacks to run. */
const SETTLING_MS = 700

/** The thread's own clock stops while other programs have the processor. */
const timeOneView = async (context: BrowserContext, url: string, script: string) => {
  const page = await context.newPage()
  await page.goto(url)
  const session = await context.newCDPSession(page)
  await session.send("Performance.enable", { timeDomain: "threadTicks" })
  const spent = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")!.value
  // Playwright sets itself up in a page at the first call.
  await page.evaluate("0")
  const before = await spent()
  await page.evaluate(`import(${JSON.stringify(script)}).then(() => {})`)
  await wait(SETTLING_MS)
  const milliseconds = ((await spent()) - before) * 1000
  const isAsleep = await page.evaluate("globalThis.amplify?.isAsleep?.()")
  await page.close()
  if (isAsleep === false) throw Error(`${script} woke the engine, so this was no sleeping view`)
  return milliseconds
}

/** The median for each script, in milliseconds. They take turns in the empty page at `url`, each with its own storage. */
export const mainThreadTimes = async (url: string, scripts: Array<string>): Promise<Array<number>> => {
  const executablePath = process.env.CHROMIUM ?? run("which", ["chromium"]).trim()
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
  const browser = await chromium.launch({ executablePath, args })
  try {
    const visitors = await Promise.all(
      scripts.map(async (script) => ({
        script,
        context: await browser.newContext(),
        times: Array<number>(),
      })),
    )
    for (let round = 0; round < ROUNDS; round++)
      for (const { script, context, times } of visitors) times.push(await timeOneView(context, url, script))
    return visitors.map(({ times }) => median(times))
  } finally {
    await browser.close()
  }
}
