import { EventEmitter } from "node:events"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { reviewUrl } from "@amplify/collectors-stores"
import { Rules } from "@amplify/core"
import { bundle, scratchFolder, startProgram } from "@amplify/harness"
import { node } from "@amplify/platform-adapters/node"
import { file } from "@amplify/storage-adapters/file"
import { testApp, testDevice } from "@amplify/testing"
import "@amplify/testing/vitest"
import { afterAll, expect, it, onTestFinished, vi } from "vitest"
import { readFacts } from "./read-facts.js"

const { app: NOTES } = testDevice().facts()
const CRASHER = join(scratchFolder(afterAll), "crasher.mjs")
writeFileSync(CRASHER, bundle(join(import.meta.dirname, "programs/crasher.ts"), { platform: "node" }))

it.each([
  ["at once", 1, 1, []],
  ["later", 1, 1, []],
  ["by a rejection", 1, 1, []],
  ["with its own handler", 42, 1, ["handled"]],
  ["after hot reloads", 1, 1, []],
  ["a string after hot reloads", 1, 1, []],
  ["not at all", 0, undefined, []],
])(
  "a process that throws %s keeps its exit code, and the next launch knows",
  async (how, code, crashes, lines) => {
    const directory = scratchFolder(onTestFinished)
    const crasher = startProgram(process.execPath, [CRASHER, directory, how])
    expect([(await crasher.ended).code, crasher.lines]).toEqual([code, lines])

    const next = testApp({}, { storage: file({ directory }) })
    await next.launch()
    const { events } = (await next.amplify.history())!
    expect([events.APP_CRASHED?.count, events["last words"]?.count]).toEqual([crashes, 1])
  },
)

it("keeps the exit code of a crash that cannot be stored", async () => {
  const { code, errors } = await startProgram(process.execPath, [
    CRASHER,
    join(CRASHER, "below-a-file"),
    "at once",
  ]).ended
  expect([code, errors]).toEqual([1, expect.stringContaining("boom")])
})

it("follows Electron's focus, uses its opener, and removes every handler", async () => {
  const [electronApp, open] = [new EventEmitter(), vi.fn(async () => {})]
  const monitors = process.listenerCount("uncaughtExceptionMonitor")
  const platform = node({ app: NOTES, electronApp, open })
  const app = testApp(
    { rules: [Rules.minSessions(2)], positive: [reviewUrl({ url: "https://example.com" })] },
    { lifecycle: platform, launcher: platform },
  )
  await app.passDays(1)
  electronApp.emit("browser-window-focus")
  await app.prompt()
  await app.answer("positive", "agree")
  expect([app.state.step, open.mock.calls]).toEqual(["thanks", [["https://example.com"]]])
  await app.close()
  expect([electronApp.eventNames(), process.listenerCount("uncaughtExceptionMonitor")]).toEqual([
    [],
    monitors,
  ])
})

it.each([
  ["before it is ready", { isReady: (): boolean => false }, false],
  ["hidden", { isReady: (): boolean => true, isHidden: (): boolean => true }, false],
  ["once it is ready", { isReady: (): boolean => true }, true],
])("knows whether Electron that starts %s is in front", async (_, state, isInFront) => {
  const electronApp = Object.assign(new EventEmitter(), state)
  const app = testApp({ rules: [] }, { lifecycle: node({ app: NOTES, electronApp }) })
  onTestFinished(app.close)
  await app.launch()
  expect(await app.amplify.promptIfReady()).toBe(isInFront)
  electronApp.emit("browser-window-focus")
  expect(await app.amplify.promptIfReady()).toBe(true)
})

it.runIf(process.platform === "linux").each([
  [0, "collected"],
  [3, "failed"],
])(
  "hands the system's opener the link as one argument, and takes its exit code %i as %s",
  async (code, outcome) => {
    const folder = scratchFolder(onTestFinished)
    writeFileSync(join(folder, "xdg-open"), `#!/bin/sh\nprintf %s "$1" > ${folder}/link\nexit ${code}\n`, {
      mode: 0o755,
    })
    vi.stubEnv("PATH", folder)
    const url = "https://example.com/?a=$(id)&b='c';d"
    const app = testApp({ positive: [reviewUrl({ url })] }, { launcher: node({ app: NOTES }) })
    await app.launch()
    expect((await app.amplify.open("positive")).outcome).toBe(outcome)
    expect(readFileSync(join(folder, "link"), "utf8")).toBe(url)
  },
)

it("takes an MSIX package for a Microsoft Store install, unless installSource is false", async () => {
  Object.assign(process, { windowsStore: true })
  onTestFinished(() => void Reflect.deleteProperty(process, "windowsStore"))
  expect(await readFacts(node({ app: NOTES }))).toMatchObject({ installSource: "microsoft" })
  const { installSource, stores, errors } = await readFacts(node({ app: NOTES, installSource: false }))
  expect([installSource, stores, errors]).toEqual([undefined, [], []])
})
