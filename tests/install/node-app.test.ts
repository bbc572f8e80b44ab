// An app with only core, storage, platform and email, installed in each way that a user can.
// The git and registry tests work on a clone, and so on what is committed.
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { ROOT, scratchFolder, serve, startProgram } from "@amplify/harness"
import { afterAll, expect, it, onTestFinished } from "vitest"
import { readmeBlock } from "../../tools/apps/readme.js"
import { install, tarballs, writeFiles } from "../../tools/apps/scratch-app.js"
import { PACKAGES, run } from "../../tools/workspace/workspace.js"

const NEEDED = ["core", "storage-adapters", "platform-adapters", "collectors-email"]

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

const newApp = (folder = scratchFolder(onTestFinished)) => (
  writeFiles(folder, { "package.json": { type: "module" }, "main.js": MAIN }),
  folder
)

const installed = (folder: string, name: string) =>
  globSync(`**/node_modules/${name}/package.json`, { cwd: folder, exclude: ["amplify"] })

const expectTheMainJob = (folder: string) => {
  expect([1, 2, 3].map(() => run("node", ["main.js"], folder).trim())).toEqual([
    "",
    "mailto:help@example.com?subject=Notes%20feedback",
    "",
  ])
  expect(installed(folder, "effect")).toHaveLength(1)
}

const expectNothingElse = (folder: string) =>
  expect(installed(folder, "{*,@*/*}")).toHaveLength(NEEDED.length + 1)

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

const home = scratchFolder(afterAll)
const clone = join(home, "amplify")

it("runs after the README's install from a git URL", () => {
  const folder = newApp(join(home, "app"))
  // A user's PATH has none of the workspace's tools.
  const PATH = process.env
    .PATH!.split(":")
    .filter((path) => !path.startsWith(ROOT))
    .join(":")
  run("bash", ["-ec", readmeBlock("run pack")], folder, { PATH, AMPLIFY_GIT_URL: pathToFileURL(ROOT).href })
  expectTheMainJob(folder)
})

it("changesets publishes to a registry, and a change to one collector bumps that package alone", async () => {
  const reserved = await serve(() => undefined)
  await reserved.close()
  const { url, port } = reserved
  const access = { access: "$all", publish: "$all" }
  writeFiles(home, {
    "registry.json": {
      storage: "./registry",
      uplinks: {},
      packages: { "**": access },
      web: { enable: false },
      log: { type: "stdout", level: "http" },
    },
  })
  const verdaccio = join(import.meta.dirname, "../node_modules/verdaccio/bin/verdaccio")
  const registry = startProgram(process.execPath, [
    verdaccio,
    "--config",
    join(home, "registry.json"),
    "--listen",
    `127.0.0.1:${port}`,
  ])
  onTestFinished(() => void registry.process.kill())
  await registry.line(/http address/)

  // Every setting that names a registry names this one, so that nothing can be published anywhere else.
  const scoped = `@amplify:registry=${url}\n//127.0.0.1:${port}/:_authToken=test\n`
  writeFiles(clone, { ".npmrc": `registry=${url}\n${scoped}` })
  const changeset = (command: string) =>
    run(join(clone, "node_modules/.bin/changeset"), command.split(" "), clone, {
      npm_config_registry: url,
      pnpm_config_registry: url,
    })
  const release = async () => {
    if (globSync(".changeset/*.md", { cwd: clone }).length > 0) changeset("version")
    changeset("publish --no-git-tag")
    return Object.fromEntries(
      PACKAGES.map(({ name }) => [
        name,
        Object.keys(JSON.parse(readFileSync(join(home, "registry", name, "package.json"), "utf8")).versions),
      ]),
    )
  }

  const first = await release()
  expect(Object.values(first).map((versions) => versions.length)).toEqual(PACKAGES.map(() => 1))
  writeFiles(clone, {
    ".changeset/one-collector.md":
      '---\n"@amplify/collectors-email": patch\n---\n\nA change to one collector.\n',
  })
  const second = await release()
  expect(second).toEqual({
    ...first,
    "@amplify/collectors-email": [...first["@amplify/collectors-email"], expect.any(String)],
  })

  const folder = newApp()
  writeFiles(folder, { ".npmrc": scoped })
  install(folder, ...NEEDED.map((name) => `@amplify/${name}`))
  expectTheMainJob(folder)
  expectNothingElse(folder)
})
