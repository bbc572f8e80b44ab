// Deno has many of a page's globals, and a framework that prerenders evaluates the app's set-up in it.
import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { docBlock } from "../../tools/apps/readme.js"
import { install, tarballs, WEB_PACKAGES, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"

it("Deno exits after it has evaluated the browser's set-up", () => {
  const folder = scratchFolder(onTestFinished)
  writeFiles(folder, {
    "package.json": { private: true, type: "module" },
    "setup.ts": docBlock("docs/platforms/astro.md", "// setup.ts"),
    "main.ts": 'import { amplify } from "./setup.ts"; console.log(await amplify.shouldPrompt())',
  })
  install(folder, ...tarballs(...WEB_PACKAGES.filter((name) => name !== "prompt-react")), "deno@2.9.6")
  const env = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: join(folder, "cache"), NO_COLOR: "1" }
  // The first run puts the program in its place. A timeout could not end it through npx.
  run("npx", ["deno", "--version"], folder, env)
  const { status, stdout, stderr } = spawnSync(
    join(folder, "node_modules/deno/deno"),
    ["run", "--allow-env", "main.ts"],
    { cwd: folder, env, encoding: "utf8", timeout: 60_000 },
  )
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: "false\n" })
})
