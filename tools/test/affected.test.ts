import { expect, it } from "vitest"
import { run } from "../workspace/workspace.js"

const affectedBy = (file: string): Array<string> => {
  const output = run("nx", [
    "show",
    "projects",
    "--affected",
    `--files=${file}`,
    "--withTarget=test",
    "--json",
  ])
  return JSON.parse(output).map((name: string) => name.replace("@amplify/", ""))
}

it("a change to a collector affects it and the tests that use it, and no other package", () => {
  const affected = affectedBy("packages/collectors-email/src/index.ts")
  expect(affected).toEqual(
    expect.arrayContaining(["collectors-email", "collectors-email-tests", "native-tests"]),
  )
  for (const other of ["core", "core-tests", "platform-adapters", "collectors-http-tests", "locales-tests"])
    expect(affected).not.toContain(other)
})

it.each([
  ["packages/testing/src/index.ts", "core"],
  ["tools/harness/src/index.ts", "collectors-http"],
  ["docs/testing.md", "testing"],
])("a change to %s affects the tests of %s, but not the package", (file, name) => {
  const affected = affectedBy(file)
  expect(affected).toContain(`${name}-tests`)
  expect(affected).not.toContain(name)
})
