// Installs the workspace if it is out of date, then runs a tool from it. This file needs only Node 20
// and npm; the tool runs on the newer Node that the workspace brings.
import { spawnSync } from "node:child_process"
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("../..", import.meta.url))
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined)

const env = {
  ...process.env,
  DO_NOT_TRACK: "1",
  EXPO_NO_TELEMETRY: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NX_DAEMON: "false",
  // A process for each plugin would add seconds to every command.
  NX_ISOLATE_PLUGINS: "false",
  NX_NO_CLOUD: "true",
  NX_TUI: "false",
}

const run = (command, args, PATH) => {
  const options = { cwd: root, env: { ...env, PATH }, stdio: "inherit", shell: process.platform === "win32" }
  const { status, error } = spawnSync(command, args, options)
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

const stamp = "node_modules/.installed-lockfile"
if (read(stamp) !== read("pnpm-lock.yaml")) {
  const pnpm = JSON.parse(read("package.json")).packageManager
  run("npx", ["-y", pnpm, "install", "--frozen-lockfile"], process.env.PATH)
  writeFileSync(join(root, stamp), read("pnpm-lock.yaml"))
}

const [command, ...args] = process.argv.slice(2)
run(command, args, join(root, "node_modules/.bin") + delimiter + process.env.PATH)
