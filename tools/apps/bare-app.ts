// A bare React Native app outside the checkout, from the official template, with Amplify from the tarballs.
import { cpSync, globSync, readFileSync, statSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { install, minorOf, tarballs, unpackTemplate, writeFiles } from "./scratch-app.js"
import { ROOT, run } from "../workspace/workspace.js"

const { peerDependencies } = JSON.parse(
  readFileSync(join(ROOT, "packages/prompt-react-native/package.json"), "utf8"),
)

/** The lower end of the peer range, such as `0.79`. */
const OLDEST_REACT_NATIVE = minorOf(peerDependencies["react-native"])

export const NATIVE_MODULES: Record<string, string> = {
  "@react-native-async-storage/async-storage": "2.2.0",
  "react-native-device-info": "15.0.2",
  "react-native-in-app-review": "4.4.2",
}

const PACKAGES = [
  "core",
  "platform-adapters",
  "storage-adapters",
  "prompt-react",
  "prompt-react-native",
  "testing",
]
const COLLECTORS = ["email", "http", "play", "stores"].map((name) => `collectors-${name}`)

export const installBareApp = (folder: string, ...more: Array<string>): void => {
  unpackTemplate(`@react-native-community/template@${OLDEST_REACT_NATIVE}`, "package/template", folder)
  cpSync(join(ROOT, "tools/apps/bare-app"), folder, { recursive: true })
  const modules = Object.entries(NATIVE_MODULES).map(([name, version]) => `${name}@${version}`)
  install(folder, ...modules, ...tarballs(...PACKAGES, ...COLLECTORS), ...more)
}

/** Bundles code for Android as a release build does, which leaves minifying to Hermes. It gives the bundle's path. */
export const metroBundle = (
  folder: string,
  name: string,
  code: string,
  ...options: Array<string>
): string => {
  writeFiles(folder, { [`${name}.js`]: code })
  const output = join(folder, `${name}.bundle`)
  const release = ["--platform=android", "--dev=false", "--minify=false"]
  run(
    "npx",
    [
      "react-native",
      "bundle",
      ...release,
      `--entry-file=${name}.js`,
      `--bundle-output=${output}`,
      ...options,
    ],
    folder,
  )
  return output
}

/** The size of a bundle as the app's own Hermes compiler leaves it. */
export const bytecodeSize = (folder: string, bundle: string, ...flags: Array<string>): number => {
  const [compiler] = globSync(join(folder, "node_modules/react-native/sdks/hermesc", BINARIES, "hermesc"))
  run(compiler!, ["-w", "-O", "-emit-binary", ...flags, "-out", `${bundle}.hbc`, bundle])
  return statSync(`${bundle}.hbc`).size
}

const BINARIES = process.platform === "darwin" ? "osx-bin" : "linux64-bin"

/** A Hermes VM that can run. It is older than any in the peer range, and has no global of React Native's. */
export const HERMES: string = join(
  dirname(createRequire(import.meta.url).resolve("hermes-engine-cli/package.json")),
  BINARIES,
  "hermes",
)
