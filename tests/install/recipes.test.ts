// Builds each recipe from the tarballs, and takes the same user through it in Chromium.
import { join } from "node:path"
import { scratchFolder, serveFolder, startProgram } from "@amplify/harness"
import type { Page, Request } from "playwright-core"
import { expect, it, onTestFinished } from "vitest"
import { install, tarballs, WEB_PACKAGES, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { keepPicture, newContext, press, visit } from "../browser/chromium.js"
import { storedDocuments } from "../browser/stored.js"
import { filesOf, type Recipe, RECIPES } from "./recipes.js"

const DAY = 86_400_000
/** Text that survives minifying, and is only in that part of the code. */
const MARKS = { engine: "crashCooldown", effect: "~effect/", drawing: "data-part" }

const build = (recipe: Recipe) => {
  const folder = scratchFolder(onTestFinished)
  const packages = WEB_PACKAGES.map((name) => (name === "prompt-react" ? recipe.prompt : name))
  writeFiles(folder, { "package.json": { private: true, type: "module" }, ...filesOf(recipe) })
  install(folder, ...tarballs(...packages), ...recipe.dependencies)
  run("npx", recipe.build, folder, recipe.env)
  return folder
}

const serveBuilt = async ({ serve, env }: Recipe, folder: string) => {
  if ("folder" in serve) {
    const { url, close } = await serveFolder(join(folder, serve.folder))
    onTestFinished(close)
    return url
  }
  const server = startProgram("npx", serve, { cwd: folder, detached: true, env: { NO_COLOR: "1", ...env } })
  onTestFinished(() => void process.kill(-server.process.pid!))
  return server.url()
}

/** The stand-in looks at its notes after a timer, and loads the engine when the page is next idle. */
const idle = (page: Page) =>
  page.evaluate(async () => {
    for (let turn = 0; turn < 2; turn++)
      await new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve)))
  })

/** The engine voids its wake condition while it stores the notes. */
const hasWakeCondition = (page: Page) =>
  page.evaluate(() => JSON.parse(localStorage['amplify/dormant/["default",""]/wake'] ?? "{}").at > 0)

const newUser = async (url: string) => {
  const context = await newContext()
  await context.route("**/favicon.ico", (route) => route.fulfill({ body: "" }))
  const start = Date.now()
  let page: Page | undefined
  let requests: Array<Request> = []
  context.on("request", (request) => requests.push(request))

  /** Opens the site in a new tab, and goes to the notes through the framework's router. */
  const arriveOn = async (day: number) => {
    await page?.close()
    await context.clock.setFixedTime(start + day * DAY)
    requests = []
    page = await visit(context, url)
    await page.waitForFunction(
      (now) => Object.values(localStorage).some((text) => text.includes(`"at":${now}`)),
      start + day * DAY,
    )
    await idle(page)
    await follow(page, "Notes")
    return page
  }

  /** The parts of the code that today's visit has requested. */
  const loaded = async () => {
    await idle(page!)
    const scripts = requests.filter((request) => /\.m?js$/.test(new URL(request.url()).pathname))
    const texts = await Promise.all(scripts.map(async (request) => (await request.response())!.text()))
    return Object.entries(MARKS)
      .filter(([, mark]) => texts.some((text) => text.includes(mark)))
      .map(([part]) => part)
  }

  const documents = () => requests.filter((request) => request.isNavigationRequest()).length
  return { arriveOn, loaded, documents, opened: context.intercepted }
}

const follow = async (page: Page, name: string) => {
  const link = page.getByRole("link", { name })
  await link.click()
  await link.waitFor({ state: "hidden" })
  // A router may run the new page's scripts after it has shown the page.
  await page.waitForLoadState("networkidle")
  await idle(page)
}

it.each(RECIPES)(
  "$name: sleeps until the prompt is due, and shows it after client navigation",
  async (recipe) => {
    const user = await newUser(await serveBuilt(recipe, build(recipe)))

    const first = await user.arriveOn(0)
    await press(first, "Save")
    await follow(first, "Home")
    await follow(first, "Notes")
    await press(first, "Save")
    expect([await user.loaded(), user.documents()]).toEqual([[], 1])

    const second = await user.arriveOn(1)
    await expect.poll(() => hasWakeCondition(second)).toBe(true)
    expect(await user.loaded()).toEqual(expect.arrayContaining(["engine", "effect"]))
    expect(await second.getByRole("group").count()).toBe(0)

    const dayBefore = await user.arriveOn(6)
    await press(dayBefore, "Save")
    expect([await user.loaded(), await dayBefore.getByRole("group").count()]).toEqual([[], 0])
    await recipe.habit?.(dayBefore)

    const due = await user.arriveOn(7)
    await due.getByRole("group", { name: "Enjoying" }).waitFor()
    expect([await user.loaded(), user.documents()]).toEqual([Object.keys(MARKS), 1])
    const stored = JSON.stringify(await storedDocuments(due))
    expect(stored).toContain("note_saved")
    expect(stored).not.toContain("APP_CRASHED")
    expect(await due.getByRole("group").evaluate((card) => getComputedStyle(card).backgroundColor)).toBe(
      recipe.isDark ? "rgb(32, 36, 45)" : "rgb(255, 255, 255)",
    )
    await keepPicture(due, `recipe-${recipe.name}`)
    await press(due, "Yes, I am", "Leave a review")
    await expect.poll(() => user.opened).toEqual(["https://example.com/review"])
  },
)
