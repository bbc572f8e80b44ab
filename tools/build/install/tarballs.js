// The checkout's packages, what each needs, and their tarballs.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { manifestIn, run } from "./commands.js"

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url))
export const SCOPE = "@amplify/"

/** Each package's manifest, by its name without the scope. */
export const MANIFESTS = new Map(
  readdirSync(join(CHECKOUT, "packages"))
    .map((name) => [name, manifestIn(join(CHECKOUT, "packages", name))])
    .filter(([, manifest]) => manifest.name),
)

/** No prompt can show without a platform and a storage, though an app may write its own. */
const BESIDE_A_PROMPT = ["platform-adapters", "storage-adapters"]

const isSibling = (name) => name.startsWith(SCOPE)

const siblingsOf = (name) => {
  const { dependencies, peerDependencies, peerDependenciesMeta } = MANIFESTS.get(name)
  const declared = Object.keys({ ...dependencies, ...peerDependencies })
    .filter((other) => isSibling(other) && !peerDependenciesMeta?.[other]?.optional)
    .map((other) => other.slice(SCOPE.length))
  return name.startsWith("prompt-") ? [...declared, ...BESIDE_A_PROMPT] : declared
}

/** These packages, and all the siblings that they need. */
export const withSiblings = (names) => {
  const all = new Set(names)
  for (const name of all) siblingsOf(name).forEach((sibling) => all.add(sibling))
  return [...all]
}

const fileOf = (name) => `amplify-${name}-${MANIFESTS.get(name).version}.tgz`
const pathOf = (name) => join(CHECKOUT, "dist/packs", fileOf(name))

const isUpToDate = (name) => {
  if (!existsSync(pathOf(name))) return false
  const packedAt = statSync(pathOf(name)).mtimeMs
  const sources = readdirSync(join(CHECKOUT, "packages", name, "src"), { recursive: true })
  return ["package.json", ...sources.map((file) => join("src", file))].every(
    (file) => statSync(join(CHECKOUT, "packages", name, file)).mtimeMs <= packedAt,
  )
}

/** Builds the tarballs if one of these is missing, or older than its sources. */
export const packIfNeeded = (names) => {
  if (names.every(isUpToDate)) return
  console.log("Building Amplify's packages. The first time, this takes a few minutes.")
  run("npm", ["run", "pack"], CHECKOUT)
}

/**
 * A package's tarball. pnpm and Yarn look for a dependency in the registry even when the app has it,
 * but they take a peer from the app. So a package that depends on siblings is packed again, with them as peers.
 */
export const tarballOf = (name) => {
  const tarball = readFileSync(pathOf(name))
  const siblings = Object.keys(MANIFESTS.get(name).dependencies ?? {}).filter(isSibling)
  if (siblings.length === 0) return tarball

  const folder = mkdtempSync(join(tmpdir(), "amplify-"))
  try {
    writeFileSync(join(folder, "original.tgz"), tarball)
    run("tar", ["-xzf", "original.tgz"], folder)
    const manifest = manifestIn(join(folder, "package"))
    for (const sibling of siblings) {
      manifest.peerDependencies = { ...manifest.peerDependencies, [sibling]: manifest.dependencies[sibling] }
      delete manifest.dependencies[sibling]
    }
    writeFileSync(join(folder, "package/package.json"), JSON.stringify(manifest, null, 2))
    run("npm", ["pack", "./package", "--loglevel=error"], folder, ["ignore", "ignore", "inherit"])
    return readFileSync(join(folder, fileOf(name)))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
