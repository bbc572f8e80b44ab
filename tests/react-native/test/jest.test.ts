import { join } from "node:path"
import { ROOT, startProgram } from "@amplify/harness"
import { expect, it } from "vitest"

const cwd = join(ROOT, "tests/react-native")

it.each(["android", "ios", "stock"])(
  "the %s tests pass under Jest",
  async (project) => {
    const jest = startProgram(
      process.execPath,
      ["node_modules/jest/bin/jest.js", "--runInBand", "--no-color", "--selectProjects", project],
      { cwd },
    )
    const { code, errors } = await jest.ended
    expect(errors).toMatch(/Tests: +(\d+) passed, \1 total/)
    expect(code, errors).toBe(0)
  },
  300_000,
)
