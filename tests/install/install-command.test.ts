// `install.js`, under each package manager.
import { cpSync, globSync, readdirSync } from "node:fs"
import { delimiter, join } from "node:path"
import { ROOT, scratchFolder } from "@amplify/harness"
import { afterAll, expect, it, onTestFinished } from "vitest"
import { install, writeFiles } from "../../tools/apps/scratch-app.js"
import { manifestIn, run } from "../../tools/workspace/workspace.js"
import { expectTheMainJob, NEEDED, newApp } from "./node-app.js"

const registry = run("npm", ["config", "get", "registry"]).trim()
const caches = scratchFolder(afterAll)
const SETTINGS = {
  CI: "true",
  npm_config_audit: "false",
  npm_config_prefer_offline: "true",
  YARN_CACHE_FOLDER: join(caches, "yarn"),
  YARN_GLOBAL_FOLDER: join(caches, "berry"),
}

const installWith = (folder: string, values: Array<string>, env: Record<string, string> = SETTINGS) =>
  run("node", [join(ROOT, "install.js"), ...values], folder, env)

const pathWith = (specifier: string) => {
  const folder = scratchFolder(onTestFinished)
  writeFiles(folder, { "package.json": {} })
  install(folder, specifier)
  return join(folder, "node_modules/.bin") + delimiter + process.env.PATH
}

const MANAGERS = [
  {
    name: "npm",
    lockfile: "package-lock.json",
    frozen: "npm ci",
    files: { ".npmrc": "legacy-peer-deps=true" },
  },
  {
    name: "pnpm",
    lockfile: "pnpm-lock.yaml",
    frozen: "pnpm install --frozen-lockfile",
    files: { "pnpm-workspace.yaml": "autoInstallPeers: false" },
  },
  {
    name: "Yarn 1",
    program: "yarn@1.22.22",
    lockfile: "yarn.lock",
    frozen: "yarn install --frozen-lockfile",
    env: { YARN_REGISTRY: registry },
  },
  {
    name: "Yarn 4",
    program: "@yarnpkg/cli-dist@4.18.1",
    lockfile: "yarn.lock",
    frozen: "yarn install --immutable",
    env: {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_NODE_LINKER: "node-modules",
      YARN_ENABLE_TELEMETRY: "0",
    },
  },
]

it.for(MANAGERS)("$name installs packages with their siblings, and again from its lockfile", (manager) => {
  const PATH = manager.program ? pathWith(manager.program) : process.env.PATH!
  const env = { ...SETTINGS, ...manager.env, PATH } as Record<string, string>
  const [command, ...frozen] = manager.frozen.split(" ")
  const folder = newApp()
  installWith(folder, ["--use", command, ...NEEDED.filter((name) => name !== "core")], env)
  expectTheMainJob(folder)

  // Expo's package depends on its siblings. Its other peers are all of Expo, which these settings leave out.
  writeFiles(folder, manager.files ?? {})
  expect(installWith(folder, ["expo"], env)).toContain(`with ${command}.`)
  expect(globSync("*lock*", { cwd: folder })).toEqual([manager.lockfile])

  const elsewhere = join(scratchFolder(onTestFinished), "deeper/app")
  cpSync(folder, elsewhere, { recursive: true, filter: (path) => !/node_modules|state$/.test(path) })
  run(command, frozen, elsewhere, env)
  expectTheMainJob(elsewhere)
  expect(readdirSync(join(elsewhere, "node_modules/@amplify"))).toEqual(
    expect.arrayContaining(["expo", "prompt-react-native", "collectors-play"]),
  )
})

it("keeps what the app needs in production out of devDependencies", () => {
  const folder = newApp()
  installWith(folder, ["collectors-http"])
  installWith(folder, ["--save-dev", "@amplify/locales"])
  const { dependencies, devDependencies } = manifestIn(folder)
  expect(Object.keys(dependencies)).toEqual(["@amplify/collectors-http", "@amplify/core", "effect"])
  expect(Object.keys(devDependencies)).toEqual(["@amplify/locales"])
})

it.each([
  [[], /Name at least one package/],
  [["prompt-raect"], /no package "prompt-raect".*prompt-react/s],
  [["--use", "pip", "core"], /--use must be/],
])("refuses %j, and changes nothing", (values, message) => {
  const folder = newApp()
  expect(() => installWith(folder, values)).toThrow(message)
  expect(readdirSync(folder)).toEqual(["main.js", "package.json"])
})

it("puts package.json back when the package manager fails", () => {
  const folder = newApp()
  const manifest = { dependencies: { missing: "file:missing.tgz" } }
  writeFiles(folder, { "package.json": manifest })
  expect(() => installWith(folder, ["core"])).toThrow(/"npm install" failed/)
  expect([manifestIn(folder), readdirSync(join(folder, "vendor/amplify"))]).toEqual([manifest, []])
})
