// A Node app that asks on its second run, for the tests of each way to install.
import { globSync, realpathSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { expect, onTestFinished } from "vitest"
import { writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"

export const NEEDED = ["core", "storage-adapters", "platform-adapters", "collectors-email"]

const MAIN = `
  import { email } from "@amplify/collectors-email"
  import { createAmplify, Rules } from "@amplify/core"
  import { node } from "@amplify/platform-adapters/node"
  import { file } from "@amplify/storage-adapters/file"

  const amplify = createAmplify({
    platform: node({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" }, open: (url) => console.log(url.split("&")[0]) }),
    storage: file({ directory: "state" }),
    rules: [Rules.minCount("run", 2), Rules.maxCount("USER_GAVE_FEEDBACK", 1)],
    critical: [email({ to: "help@example.com" })],
  })
  amplify.track("run")
  if (await amplify.promptIfReady()) for (const answer of ["critical", "agree"]) await amplify.answer(answer)
  await amplify.dispose()`

export const newApp = (folder = scratchFolder(onTestFinished)) => (
  writeFiles(folder, { "package.json": { type: "module" }, "main.js": MAIN }),
  folder
)

const installed = (folder: string, name: string) =>
  globSync(`**/node_modules/${name}/package.json`, { cwd: folder, exclude: ["amplify"] })

export const expectTheMainJob = (folder: string) => {
  expect([1, 2, 3].map(() => run("node", ["main.js"], folder).trim())).toEqual([
    "",
    "mailto:help@example.com?subject=Notes%20feedback",
    "",
  ])
  expect(new Set(installed(folder, "effect").map((path) => realpathSync(join(folder, path)))).size).toBe(1)
}

export const expectNothingElse = (folder: string) =>
  expect(installed(folder, "{*,@*/*}")).toHaveLength(NEEDED.length + 1)
