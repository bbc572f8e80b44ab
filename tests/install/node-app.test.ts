// An app with only core, storage, platform and email, installed from tarballs and from a git URL.
// The git test works on a clone, and so on what is committed.
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { ROOT, scratchFolder } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { readmeBlock } from "../../tools/apps/readme.js"
import { install, tarballs } from "../../tools/apps/scratch-app.js"
import { PACKAGES, run } from "../../tools/workspace/workspace.js"
import { expectNothingElse, expectTheMainJob, NEEDED, newApp } from "./node-app.js"

it("runs from the tarballs, with no React and one Effect", () => {
  const folder = newApp()
  install(folder, ...tarballs(...NEEDED))
  expectTheMainJob(folder)
  expectNothingElse(folder)
})

it("every entry point of every package imports, and adds no global or handler", () => {
  const folder = newApp()
  install(
    folder,
    "--legacy-peer-deps",
    "effect@4.2.1",
    "@effect/sql-pg@4.2.1",
    "react@19",
    "react-dom@19",
    "react-native@npm:react-native-web@0.22.0",
    ...tarballs(...PACKAGES.map(({ name }) => name.split("/")[1])),
  )
  // Node cannot load Expo's modules, so that entry is left to the tests in an Expo app.
  const entries = PACKAGES.flatMap(({ name, exports }) =>
    Object.keys(exports).map((path) => name + path.slice(1).replace("*", "de")),
  ).filter((entry) => entry !== "@amplify/expo")
  const script = `
    await Promise.all(["effect", "react", "react-native"].map((name) => import(name)))
    const surroundings = () => JSON.stringify([Reflect.ownKeys(globalThis).map(String), process.eventNames()])
    const before = surroundings()
    for (const entry of ${JSON.stringify(entries.filter((entry) => !/json$|vitest$|jest$/.test(entry)))}) await import(entry)
    console.log(surroundings() === before)`
  expect(run("node", ["--input-type=module", "-e", script], folder).trim()).toBe("true")
})

it("runs after the README's install from a git URL", () => {
  const folder = newApp(join(scratchFolder(onTestFinished), "app"))
  // A user's PATH has none of the workspace's tools.
  const PATH = process.env
    .PATH!.split(":")
    .filter((path) => !path.startsWith(ROOT))
    .join(":")
  const commands = readmeBlock("install.js prompt-react collectors-stores")
  run("bash", ["-ec", commands], folder, { PATH, AMPLIFY_GIT_URL: pathToFileURL(ROOT).href })
  expectTheMainJob(folder)
})
