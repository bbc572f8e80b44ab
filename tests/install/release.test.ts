// Publishes 0.1.0, today's release and two later ones to a registry on loopback. The tests run in this order.
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder } from "@amplify/harness"
import { afterAll, beforeAll, expect, it } from "vitest"
import { install, writeFiles } from "../../tools/apps/scratch-app.js"
import { PACKAGES } from "../../tools/workspace/workspace.js"
import { expectNothingElse, expectTheMainJob, NEEDED, newApp } from "./node-app.js"
import { startRegistry, todaysWorkspace, workspaceAt } from "./registry.js"

const LAST_COMMIT_OF_0_1_0 = "0ccb849"

const home = scratchFolder(afterAll)
const registry = await startRegistry(home)
afterAll(registry.stop)
const today = todaysWorkspace(join(home, "today"))
const read = (...path: Array<string>) => readFileSync(join(...path), "utf8")

/** Follows CONTRIBUTING, and gives the versions that this adds to the registry. */
const release = (workspace: string) => {
  const before = registry.versions()
  if (globSync(".changeset/*.md", { cwd: workspace }).length > 0) registry.changeset(workspace, "version")
  registry.changeset(workspace, "publish --no-git-tag")
  const added = Object.entries(registry.versions()).filter(
    ([name, all]) => all.length !== before[name]?.length,
  )
  return Object.fromEntries(added.map(([name, all]) => [name, all.at(-1)!]))
}

let oldPackages: Array<string>
let released: Record<string, string>
beforeAll(() => {
  registry.changeset(workspaceAt(LAST_COMMIT_OF_0_1_0, join(home, "old")), "publish --no-git-tag")
  oldPackages = Object.keys(registry.versions())
  released = release(today)
})

it("gives every package a 1.x version and a changelog, and siblings a range of ^1", () => {
  expect(Object.keys(released)).toHaveLength(PACKAGES.length)
  for (const [name, version] of Object.entries(released)) {
    expect(version).toMatch(/^1\./)
    const changelog = read(today, "packages", name, "CHANGELOG.md")
    expect(changelog).toContain(`## ${version}\n`)
    expect(changelog).not.toMatch(/^- ([0-9a-f]{7}:|Updated dependencies)/m)
    const { versions } = JSON.parse(read(home, "registry/@amplify", name, "package.json"))
    const ranges = Object.entries({
      ...versions[version].dependencies,
      ...versions[version].peerDependencies,
    })
    for (const [other, range] of ranges) if (other.startsWith("@amplify/")) expect(range).toMatch(/^\^1\./)
  }
  expect(read(today, "packages/storage-adapters/CHANGELOG.md")).toMatch(
    /## 1\.0\.0\s+### Major Changes\s+- \*\*`sslmode=require`/,
  )
})

it("still installs and runs an app on ^0.1.0 of everything", () => {
  const folder = newApp()
  const dependencies = Object.fromEntries(oldPackages.map((name) => [`@amplify/${name}`, "^0.1.0"]))
  writeFiles(folder, { ".npmrc": registry.settings, "package.json": { type: "module", dependencies } })
  // npm still resolves what it omits, so a conflict between peers would fail. This only saves unpacking Expo.
  install(folder, "--omit=peer", "--omit=optional")
  expectTheMainJob(folder)
  const manifests = globSync("node_modules/@amplify/*/package.json", { cwd: folder })
  expect(manifests.map((path) => JSON.parse(read(folder, path)).version)).toEqual(
    oldPackages.map(() => "0.1.0"),
  )
})

it.each([
  ["minor", "core"],
  ["patch", "collectors-email"],
])("releases no other package for a %s change to %s", (bump, name) => {
  writeFiles(today, { ".changeset/later.md": `---\n"@amplify/${name}": ${bump}\n---\n\nA later change.\n` })
  expect(Object.keys(release(today))).toEqual([name])
})

it("installs and runs a new app on the latest of each", () => {
  const folder = newApp()
  writeFiles(folder, { ".npmrc": registry.settings })
  // npm's usual cache still has the list of versions from before these releases.
  install(folder, `--cache=${join(home, "cache")}`, ...NEEDED.map((name) => `@amplify/${name}`))
  expectTheMainJob(folder)
  expectNothingElse(folder)
  const { version } = JSON.parse(read(folder, "node_modules/@amplify/core/package.json"))
  expect(version).toBe(registry.versions().core.at(-1))
})
