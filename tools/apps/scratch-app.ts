// Apps outside the checkout, which get Amplify from the tarballs as a user's would.
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { PACKAGES, ROOT, run, tarballOf } from "../workspace/workspace.js"

export const writeFiles = (folder: string, files: Record<string, string | object>): void => {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content))
  }
}

/** The tarballs of the packages with these names, such as "core". */
export const tarballs = (...names: Array<string>): Array<string> =>
  PACKAGES.filter(({ name }) => names.includes(name.replace("@amplify/", ""))).map(tarballOf)

/** The packages of the README's example. */
export const WEB_PACKAGES: ReadonlyArray<string> = [
  "core",
  "platform-adapters",
  "storage-adapters",
  "collectors-stores",
  "collectors-email",
  "prompt-react",
]

export const install = (folder: string, ...specifiers: Array<string>): void =>
  void run(
    "npm",
    ["install", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts", ...specifiers],
    folder,
  )

/** Runs the manual's install command, with the settings of `install`. */
export const installAmplify = (folder: string, ...names: Array<string>): void =>
  void run("node", [join(ROOT, "install.js"), ...names], folder, {
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_ignore_scripts: "true",
  })

/** Copies a folder of a package in the registry, as a project generator would. */
export const unpackTemplate = (specifier: string, inner: string, folder: string): void => {
  const archive = run("npm", ["pack", "--silent", "--prefer-offline", specifier], folder).trim()
  run("tar", ["-xzf", archive, `--strip-components=${inner.split("/").length}`, inner], folder)
  rmSync(join(folder, archive))
}

/** The first version in a range, without its patch, such as `0.79`. */
export const minorOf = (range: string): string => /\d+\.\d+/.exec(range)![0]
