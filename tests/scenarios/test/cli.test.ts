import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT, scratchFolder, startProgram } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"

const [PARITY, REPORTS] = ["android-parity", "field-reports"].map((name) =>
  join(import.meta.dirname, `../data/${name}.jsonl`),
)

const run = async (...files: Array<string>) => {
  const program = startProgram(process.execPath, ["--import=tsx", "tests/scenarios/src/cli.ts", ...files], {
    cwd: ROOT,
  })
  return { code: (await program.ended).code, lines: program.lines }
}

const saved = (content: string | Buffer) => {
  const file = join(scratchFolder(onTestFinished), "changed.jsonl")
  writeFileSync(file, content)
  return file
}

it("passes every scenario", async () => {
  expect(await run(PARITY, REPORTS)).toEqual({ code: 0, lines: ["307 passed, 0 failed"] })
})

it.each([
  ['"expect":false', '"expect":true', "step 4 (check): shouldPrompt() should be true, but is false"],
  ["1780604800000", "1780604800001", "step 4 (check): eligibleAt should be 1780604800001"],
  ['"THANKS_SHOWN"', '"PROMPT_DISMISSED"', "step 5 (prompt): the events should be"],
  ['"critical:0"', '"positive:0"', "step 5 (prompt): the collectors tried should be"],
  ['"do":"check"', '"do":"chek"', 'step 4 (chek): "do" must be'],
  ["standardDefaults", "standard", 'Amplify: rules[0] has the unknown rule "standard"'],
])("fails when %s becomes %s", async (from, to, message) => {
  const { code, lines } = await run(saved(readFileSync(REPORTS, "utf8").replace(from, to)))
  expect(lines[0]).toContain(`:1 weekly-releases-do-not-ask-again: ${message}`)
  expect([code, lines.at(-1)]).toEqual([1, "6 passed, 1 failed"])
})

it("reads files as Windows saves them, and fails for a missing or empty one", async () => {
  const text = `\ufeff${readFileSync(REPORTS, "utf8").replaceAll("\n", "\r\n")}`
  const { code, lines } = await run(
    saved(text),
    saved(Buffer.from(text, "utf16le")),
    saved(""),
    "missing.jsonl",
  )
  expect([code, lines.at(-1)]).toEqual([1, "14 passed, 2 failed"])
})
