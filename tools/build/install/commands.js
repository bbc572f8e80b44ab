// Runs other programs, and finds the package manager that an app uses.
import { spawnSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"

/** Each manager's files, and its arguments for an install that may change the lockfile, in CI too. */
export const MANAGERS = {
  pnpm: { files: ["pnpm-lock.yaml", "pnpm-workspace.yaml"], install: ["install", "--no-frozen-lockfile"] },
  yarn: { files: ["yarn.lock", ".yarnrc.yml"], install: ["install"] },
  npm: { files: ["package-lock.json"], install: ["install"] },
}

/** A folder's package.json, which is empty if there is none. */
export const manifestIn = (folder) => {
  const path = join(folder, "package.json")
  try {
    return existsSync(path) ? JSON.parse(readFileSync(path, "utf8").trimStart()) : {}
  } catch (cause) {
    throw Error(`${path} cannot be read: ${cause.message}`, { cause })
  }
}

const managerIn = (folder) => {
  const declared = manifestIn(folder).packageManager?.split("@")[0]
  const hasFileOf = (name) => MANAGERS[name].files.some((file) => existsSync(join(folder, file)))
  return declared in MANAGERS ? declared : Object.keys(MANAGERS).find(hasFileOf)
}

const workspaceAround = (folder) => {
  const parent = dirname(folder)
  if (parent === folder) return undefined
  const isRoot = existsSync(join(parent, "pnpm-workspace.yaml")) || manifestIn(parent).workspaces
  return isRoot ? parent : workspaceAround(parent)
}

/** The package manager of an app, or else that of its workspace, or else npm. */
export const managerOf = (app) => managerIn(app) ?? managerIn(workspaceAround(app) ?? app) ?? "npm"

/** Runs a command in a folder, and throws if it fails. */
export const run = (command, values, cwd, stdio = "inherit") => {
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: "false" }
  const { status, error } = spawnSync(command, values, {
    cwd,
    env,
    stdio,
    shell: process.platform === "win32",
  })
  if (status !== 0) throw Error(`"${command} ${values.join(" ")}" failed in ${cwd}. ${error?.message ?? ""}`)
}
