import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { bundle, ROOT, scratchFolder, startProgram } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"

const EXAMPLES = join(import.meta.dirname, "examples")

it.each(readdirSync(EXAMPLES))("docs/testing.md shows %s as it runs", (name) => {
  expect(readFileSync(join(ROOT, "docs/testing.md"), "utf8")).toContain(
    readFileSync(join(EXAMPLES, name), "utf8"),
  )
})

// This needs no build. The install test runs the same file under Jest against the published packages.
it("the Jest example passes under Jest", async () => {
  const cwd = scratchFolder(onTestFinished)
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module", jest: { transform: {} } }))
  writeFileSync(
    join(cwd, "cases.test.js"),
    bundle(join(EXAMPLES, "cases.jest.js"), { platform: "node", ignoreAnnotations: true }),
  )
  const jest = startProgram(
    process.execPath,
    ["--experimental-vm-modules", join(ROOT, "node_modules/jest/bin/jest.js"), "--no-color"],
    { cwd },
  )
  expect(await jest.ended).toEqual({ code: 0, errors: expect.stringMatching(/Tests: +1 passed, 1 total/) })
})
