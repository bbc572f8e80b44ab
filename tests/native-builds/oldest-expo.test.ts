// The README's snippet on the oldest Expo in the peer range, with the template's own settings.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { afterAll, beforeAll, expect, it } from "vitest"
import { expo, installOldestExpoApp } from "../../tools/apps/expo-app.js"
import { readmeBlock } from "../../tools/apps/readme.js"
import { minorOf, writeFiles } from "../../tools/apps/scratch-app.js"
import { ROOT, run } from "../../tools/workspace/workspace.js"

const folder = scratchFolder(afterAll)
const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")

beforeAll(() => {
  installOldestExpoApp(folder)
  writeFiles(folder, {
    "App.tsx": readmeBlock("createExpoAmplify("),
    "App.test.tsx": read(import.meta.dirname, "expo-app/blank.jest.tsx"),
  })
})

it("has every peer at the lower end of its range", () => {
  const { peerDependencies } = JSON.parse(read(ROOT, "packages/expo/package.json"))
  for (const [name, range] of Object.entries<string>(peerDependencies)) {
    const { version } = JSON.parse(read(folder, "node_modules", name, "package.json"))
    expect([name, minorOf(version)]).toEqual([name, minorOf(range)])
  }
})

it("type-checks", () => expect(run("npx", ["tsc", "--noEmit"], folder)).toBe(""))

it("passes its screen test under jest-expo", () => {
  const { numPassedTests, success } = JSON.parse(run("npx", ["jest", "--json", "--runInBand"], folder))
  expect([success, numPassedTests]).toEqual([true, 1])
})

it("compiles to bytecode for Android", () => {
  expect(expo(folder, "export", "--platform=android")).toMatch(/android\/.*\.hbc/)
})
