// A bare app on the oldest React Native in the peer range, with the template's own settings.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { afterAll, beforeAll, expect, it } from "vitest"
import { BYTECODE_LIMIT, bytecodeMeter, SET_UP } from "../../tools/bench/src/react-native.js"
import { HERMES, installBareApp, metroBundle } from "../../tools/apps/bare-app.js"
import { docBlock } from "../../tools/apps/readme.js"
import { writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"

/** In kB of bytecode. Even a part of Effect would add over 100. */
const SYNC_LIMIT = 50

const folder = scratchFolder(afterAll)
const fixture = (name: string) => readFileSync(join(import.meta.dirname, "bare-app", name), "utf8")

beforeAll(() => {
  installBareApp(folder, "@testing-library/react-native@13")
  writeFiles(folder, {
    "Screen.tsx": fixture("Screen.tsx"),
    "__tests__/Screen.test.tsx": fixture("screen.jest.tsx"),
  })
})

const onHermes = (name: string, code: string, ...options: Array<string>) => {
  const bundle = metroBundle(folder, name, code, ...options)
  return { bundle: readFileSync(bundle, "utf8"), result: JSON.parse(run(HERMES, ["-w", bundle])) }
}

it("type-checks", () => expect(run("npx", ["tsc"], folder)).toBe(""))

it("passes its screen tests under the react-native preset", () => {
  // The template's own test compiles React Native as it renders, which on a busy machine outlasts Jest's 5 s.
  const { numPassedTests, success } = JSON.parse(
    run("npx", ["jest", "--json", "--testTimeout=60000"], folder),
  )
  expect([success, numPassedTests]).toEqual([true, 3])
})

it("stays within its bytecode limits, and remote and the imports bring no more of Effect", () => {
  const added = bytecodeMeter(folder)
  const own = added(...SET_UP)
  expect(own).toBeLessThanOrEqual(BYTECODE_LIMIT)
  const synced = added(...SET_UP, "@amplify/storage-adapters/remote", "@amplify/storage-adapters/imports")
  expect(synced - own).toBeLessThanOrEqual(SYNC_LIMIT)
})

it("runs a whole flow on Hermes, with sync, an import, a comment and links, and no global but AbortController", () => {
  expect(onHermes("whole-flow", fixture("whole-flow.js")).result).toEqual({
    errors: [],
    opened: ["market://details?id=com.example.notes", expect.stringMatching(/^mailto:help@example\.com\?/)],
    step: "thanks",
    posted: ["Slow"],
    synced: { imported: 2, USER_GAVE_CRITICAL_FEEDBACK: 2 },
  })
})

const OWN_EFFECT = `globalThis.TextDecoder = globalThis.TextEncoder = class {}\nrequire("./own-effect-app")`
const COPY = "Contains parts of Effect"

it("takes an app's own Effect layers, and runs inside its runtime", () => {
  writeFiles(folder, { "own-effect-app.js": fixture("own-effect.js") })
  const { result, bundle } = onHermes("two-copies", OWN_EFFECT)
  expect(result).toEqual({ filed: ["Slow"], decisions: [true, true] })
  expect(bundle).toContain(COPY)
})

it("keeps one copy of Effect with the documented Metro setting", () => {
  writeFiles(folder, {
    "one-copy.config.js": docBlock("docs/platforms/react-native.md", "// metro.config.js"),
  })
  const { result, bundle } = onHermes(
    "one-copy",
    OWN_EFFECT,
    `--config=${join(folder, "one-copy.config.js")}`,
  )
  expect(result).toEqual({ filed: ["Slow"], decisions: [true, true] })
  expect(bundle).not.toContain(COPY)
})
