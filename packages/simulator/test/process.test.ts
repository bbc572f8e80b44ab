// The command as a process: what it tells of its input, and how it ends when the machine is at fault.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT, scratchFolder, startProgram } from "@amplify/harness"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { csvOf, saved } from "./files.js"

const COMMAND = [process.execPath, "--import=tsx", join(import.meta.dirname, "../src/cli.ts")]
const ROWS = csvOf([["ann", "open", 0]])
const MANY = csvOf(Array.from({ length: 200_000 }, (_, index) => [`u${index}`, "open", index % 90]))

/** In the script, "$@" is the command. */
const start = (values: Array<string>, script = 'exec "$@"', env = {}) =>
  startProgram("sh", ["-c", script, "sh", ...COMMAND, ...values], { cwd: ROOT, env })

const oneLine = (text: string) => ({
  code: 1,
  errors: expect.stringMatching(RegExp(`^amplify-simulate: .*${text}.*\n$`)),
})

describe.skipIf(process.platform === "win32")("the command", { timeout: 60_000 }, () => {
  it("warns first, and names the file, the columns and the events, in the terminal and in the page", async () => {
    const file = saved(
      "user,event_name,event_type,time,joined\nann,open,ui,2026-03-04,2026-03-04\nann,push,ui,2026-03-05,",
    )
    const page = saved("", "report.html")
    const { ended, lines } = start(["--exclude", "push", "--install-column", "joined", "--html", page, file])
    await ended
    expect(lines[0]).toMatch(/^! The event is read from "event_name"/)
    for (const report of [lines.join("\n"), readFileSync(page, "utf8")]) {
      expect(report).toContain(`Files: ${file}`)
      expect(report).toMatch(/event from \S+event_name.*install from \S+joined/)
      expect(report).toContain("Commonest events: open (1)")
      expect(report).toContain("Events left out: push (1)")
    }
  })

  it("is silent when its reader has left", async () => {
    const program = start([saved(ROWS)])
    program.process.stdout!.destroy()
    expect(await program.ended).toEqual({ code: 0, errors: "" })
  })

  it("says that the temporary folder is missing", async () => {
    // tsx would make the folder for its cache.
    const env = { TMPDIR: join(scratchFolder(onTestFinished), "missing"), TSX_DISABLE_CACHE: "1" }
    expect(await start([saved(ROWS)], undefined, env).ended).toEqual(
      oneLine("temporary folder .* does not exist"),
    )
  })

  it("says that the temporary folder is full, and does not blame the input", async () => {
    const { ended } = start([saved(MANY)], 'ulimit -f 1000; exec "$@"')
    expect(await ended).toEqual(oneLine("temporary folder .* is full"))
  })

  it.runIf(existsSync("/dev/full")).each([
    [["--html", "/dev/full"], 'exec "$@"'],
    [[], 'exec "$@" > /dev/full'],
  ])("says that the disk is full, with %j and %s", async (values, script) => {
    expect(await start([...values, saved(ROWS)], script).ended).toEqual(
      oneLine("cannot be written.*no space left"),
    )
  })

  it("removes its copy of the data when the terminal is closed", async () => {
    const TMPDIR = scratchFolder(onTestFinished)
    const copies = () => readdirSync(TMPDIR).filter((name) => name.startsWith("amplify-simulate-"))
    const program = start([saved(MANY)], undefined, { TMPDIR })
    await vi.waitUntil(() => copies().length > 0, { timeout: 50_000, interval: 5 })
    program.process.kill("SIGHUP")
    expect((await program.ended).code).toBe(130)
    expect(copies()).toEqual([])
  })
})
