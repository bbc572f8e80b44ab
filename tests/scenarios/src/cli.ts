import { readdirSync, readFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { replayFile, type Report } from "./replay.js"

const OWN = join(import.meta.dirname, "../data")

/** Windows tools save UTF-16, and mark it. */
const decode = (bytes: Uint8Array): string =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes)

const run = async (file: string): Promise<Report> => {
  try {
    // npm runs a script from the root, and tells it where the user was.
    return await replayFile(file, decode(readFileSync(resolve(process.env.INIT_CWD ?? ".", file))))
  } catch (cause) {
    return { passed: 0, failures: [`${file}: ${(cause as Error).message}`] }
  }
}

const given = process.argv.slice(2)
let [passed, failed] = [0, 0]
for (const file of given.length > 0 ? given : readdirSync(OWN).map((name) => join(OWN, name))) {
  const report = await run(file)
  for (const failure of report.failures) console.log(`FAIL ${failure}`)
  passed += report.passed
  failed += report.failures.length
}
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
