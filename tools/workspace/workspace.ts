import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

export const ROOT: string = join(import.meta.dirname, "../..")

export interface Package {
  readonly name: string
  readonly version: string
  readonly exports: Record<string, string>
  readonly bin?: Record<string, string>
  readonly folder: string
}

/** A folder's package.json. */
export const manifestIn = <Manifest = { dependencies: Record<string, string> }>(folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

export const PACKAGES: ReadonlyArray<Package> = readdirSync(join(ROOT, "packages")).map((name) => {
  const folder = join(ROOT, "packages", name)
  return { ...manifestIn<Package>(folder), folder }
})

/** The source files, or patterns, behind a package's exports and commands. */
export const sourcesOf = ({ exports, bin }: Pick<Package, "exports" | "bin">): Array<string> =>
  [...Object.values(exports), ...Object.values(bin ?? {})]
    .filter((path) => path.endsWith(".js"))
    .map((path) => path.replace("./dist/", "src/").replace(/\.js$/, ".{ts,tsx}"))

export const tarballOf = ({ name, version }: Package): string =>
  join(ROOT, "dist/packs", `${name.slice(1).replace("/", "-")}-${version}.tgz`)

/** Runs a command and gives its output. If it fails, the error holds all that it printed. */
export const run = (
  command: string,
  values: ReadonlyArray<string>,
  cwd: string = ROOT,
  env: Record<string, string> = {},
): string => {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 26,
    shell: process.platform === "win32",
  }
  const { status, stdout, stderr, error } = spawnSync(command, values, { ...options, encoding: "utf8" })
  if (status !== 0)
    throw Error(`${command} ${values.join(" ")} failed in ${cwd}\n${error ?? stdout + stderr}`)
  return stdout
}
