import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { bundle, scratchFolder, startProgram } from "@amplify/harness"
import { file } from "@amplify/storage-adapters/file"
import { testApp } from "@amplify/testing"
import fc from "fast-check"
import { afterAll, expect, it, onTestFinished } from "vitest"

const WRITER = join(scratchFolder(afterAll), "writer.mjs")
writeFileSync(WRITER, bundle(join(import.meta.dirname, "programs/writer.ts"), { platform: "node" }))

const write = (directory: string, times: number) =>
  startProgram(process.execPath, [WRITER, directory, `${times}`])

const countIn = async (directory: string) => {
  const app = testApp({}, { storage: file({ directory }) })
  await app.launch()
  const history = await app.amplify.history()
  await app.close()
  expect(app.errors).toEqual([])
  return history!.events.write?.count ?? 0
}

it("ends at 2,000 when two processes write 1,000 each", async () => {
  const directory = scratchFolder(onTestFinished)
  const writers = [write(directory, 1000), write(directory, 1000)]
  for (const { ended } of writers) expect(await ended).toEqual({ code: 0, errors: "" })
  expect(await countIn(directory)).toBe(2000)
})

it("keeps all that was confirmed, and blocks no later start, through 100 kills", async () => {
  const directory = scratchFolder(onTestFinished)
  let stored = 0
  let killedInLock = 0
  for (const [writes, microseconds] of fc.sample(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(3000)), {
    seed: 5,
    numRuns: 100,
  })) {
    const writer = write(directory, Infinity)
    await writer.line(new RegExp(`^${writes}$`))
    // This picks the moment of the kill; nothing is awaited by it.
    for (const end = performance.now() + microseconds / 1000; performance.now() < end;);
    writer.process.kill("SIGKILL")
    expect((await writer.ended).errors).toBe("")
    killedInLock += readdirSync(join(directory, ".lock")).length

    const count = await countIn(directory)
    expect([0, 1]).toContain(count - stored - writer.lines.length)
    stored = count
  }
  expect(killedInLock).toBeGreaterThan(0)
  expect(readdirSync(directory, { recursive: true })).toHaveLength(2)
})

it("passes an old claim whose process ID is in use again", async () => {
  const directory = scratchFolder(onTestFinished)
  mkdirSync(join(directory, ".lock"))
  writeFileSync(join(directory, ".lock", `${process.pid}-old`), "half a docu")
  utimesSync(join(directory, ".lock", `${process.pid}-old`), 1, 1)
  expect(await countIn(directory)).toBe(0)
})

it("names the cause when the directory cannot be made", async () => {
  const app = testApp({ alwaysShow: true }, { storage: file({ directory: join(WRITER, "below-a-file") }) })
  expect(await app.shouldPrompt()).toBe(false)
  expect(app.errors[0]?.message).toMatch(/Storage "file" failed: ENOTDIR/)
})
