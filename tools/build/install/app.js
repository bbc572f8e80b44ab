// Copies tarballs into an app, names them in its package.json and runs its package manager.
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join, relative } from "node:path"
import { parseArgs } from "node:util"
import { managerOf, MANAGERS, manifestIn, run } from "./commands.js"
import { CHECKOUT, MANIFESTS, packIfNeeded, SCOPE, tarballOf, withSiblings } from "./tarballs.js"

/** Inside the app, so that it can be installed again where there is no checkout. */
const VENDOR = "vendor/amplify"
const VENDORED_FILE = /-[0-9a-f]{8}\.tgz$/

const USAGE = `In your app's folder: node ../amplify/install.js [--save-dev] [--use npm|pnpm|yarn] PACKAGE...
The packages are ${[...MANIFESTS.keys()].join(", ")}.`

const OPTIONS = {
  "save-dev": { type: "boolean", short: "D" },
  use: { type: "string" },
  help: { type: "boolean", short: "h" },
}

const refuse = (problem) => {
  throw Error(`${problem}\n${USAGE}`)
}

/** The packages that the app has from tarballs already. They are updated too, so that all match. */
const installedIn = (dependencies = {}) =>
  [...MANIFESTS.keys()].filter((name) => dependencies[SCOPE + name]?.startsWith("file:"))

/** Package managers cache a tarball by its path, so the path changes with the content. */
const copyTarball = (name, app) => {
  const tarball = tarballOf(name)
  const hash = createHash("sha256").update(tarball).digest("hex").slice(0, 8)
  const file = `${name}-${MANIFESTS.get(name).version}-${hash}.tgz`
  mkdirSync(join(app, VENDOR), { recursive: true })
  writeFileSync(join(app, VENDOR, file), tarball)
  return `file:${VENDOR}/${file}`
}

const removeUnusedTarballs = (app) => {
  const manifest = JSON.stringify(manifestIn(app))
  for (const file of readdirSync(join(app, VENDOR)))
    if (VENDORED_FILE.test(file) && !manifest.includes(`${VENDOR}/${file}`)) rmSync(join(app, VENDOR, file))
}

const setDependency = (manifest, name, specifier, isForProduction) => {
  const section = isForProduction ? "dependencies" : "devDependencies"
  delete manifest.devDependencies?.[name]
  const entries = Object.entries({ ...manifest[section], [name]: specifier })
  manifest[section] = Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, "en")))
}

const addPackages = (app, names, isForDevelopment) => {
  const manifest = manifestIn(app)
  const production = withSiblings([...installedIn(manifest.dependencies), ...(isForDevelopment ? [] : names)])
  const all = withSiblings([...production, ...names, ...installedIn(manifest.devDependencies)])
  const isForProduction = (name) => production.includes(name) || !!manifest.dependencies?.[SCOPE + name]
  packIfNeeded(all)
  for (const name of all) setDependency(manifest, SCOPE + name, copyTarball(name, app), isForProduction(name))

  // Yarn does not install peers.
  if (all.includes("core") && !manifest.dependencies?.effect) {
    const range = manifest.devDependencies?.effect ?? MANIFESTS.get("core").peerDependencies.effect
    setDependency(manifest, "effect", range, isForProduction("core"))
  }
  return { manifest, all }
}

/** Installs the packages that the command line names. If that fails, package.json is as it was. */
export const installInto = (app, args) => {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.help) return console.log(USAGE)
  const names = positionals.map((name) => name.replace(SCOPE, ""))
  if (relative(CHECKOUT, app) === "") refuse("This is Amplify's own folder.")
  if (names.length === 0) refuse("Name at least one package.")
  for (const name of names) if (!MANIFESTS.has(name)) refuse(`There is no package "${name}".`)
  const manager = values.use ?? managerOf(app)
  if (!Object.hasOwn(MANAGERS, manager)) refuse("--use must be npm, pnpm or yarn.")

  const path = join(app, "package.json")
  const before = existsSync(path) ? readFileSync(path, "utf8") : "{}\n"
  const { manifest, all } = addPackages(app, names, values["save-dev"])
  const indent = /^[ \t]+/m.exec(before)?.[0] ?? 2
  writeFileSync(path, `${JSON.stringify(manifest, null, indent)}\n`)
  try {
    run(manager, MANAGERS[manager].install, app)
  } catch (error) {
    writeFileSync(path, before)
    throw error
  } finally {
    removeUnusedTarballs(app)
  }
  console.log(`\nInstalled ${all.join(", ")} with ${manager}.\nCommit ${VENDOR} with your lockfile.`)
}
