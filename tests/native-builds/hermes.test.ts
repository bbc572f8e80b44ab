import { globSync, readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { bundle, ROOT, scratchFolder, startProgram } from "@amplify/harness"
import { transformSync } from "@babel/core"
import { expect, it, onTestFinished } from "vitest"
import { HERMES } from "../../tools/apps/bare-app.js"

const require = createRequire(import.meta.url)

// React Native provides these; the bare VM does not.
const HOST = "var console = { log: print, error: print, warn: print };\n"

it("passes every scenario on a Hermes VM", async () => {
  const scenarios = globSync(join(ROOT, "tests/scenarios/data/*.jsonl")).map((file) =>
    readFileSync(file, "utf8"),
  )
  const modern = bundle(join(import.meta.dirname, "hermes-entry.ts"), {
    format: "iife",
    define: { SCENARIOS: JSON.stringify(scenarios.join("\n")) },
  })
  const { code } = transformSync(modern, {
    presets: [require.resolve("@babel/preset-env")],
    compact: true,
    configFile: false,
    sourceType: "script",
  })
  const script = join(scratchFolder(onTestFinished), "scenarios.js")
  writeFileSync(script, HOST + code)

  const hermes = startProgram(HERMES, ["-w", script])
  expect(await hermes.ended).toEqual({ code: 0, errors: "" })
  expect(hermes.lines).toEqual(['{"passed":307,"failures":[]}'])
})
