// Usage: npm run bench -- [speed] [sizes] [calls] [dormant] [next] [expo] [react-native] [simulator]
import { cpus } from "node:os"
import { join } from "node:path"
import { bundle, scratchFolder } from "@amplify/harness"
import { installBareApp } from "../../apps/bare-app.js"
import { installExpoApp } from "../../apps/expo-app.js"
import { install, tarballs, WEB_PACKAGES, writeFiles } from "../../apps/scratch-app.js"
import { run } from "../../workspace/workspace.js"
import { calls } from "./calls.js"
import { dormant } from "./dormant.js"
import { expoApp } from "./expo.js"
import { type Figure, report } from "./figure.js"
import { installNextApp, next } from "./next.js"
import { reactNative } from "./react-native.js"
import { simulator } from "./simulator.js"
import { sizes } from "./sizes.js"

const PEERS = [
  "@formbricks/react-native@3.2.0",
  "@sentry/browser@11.27.0",
  "cordova-plugin-apprate@1.8.0",
  "posthog-js@1.455.2",
  "react-native-rating-requestor@4.2.0",
]

const newFolder = () => scratchFolder((remove) => process.on("exit", remove))

// tsx names every closure as it is made, which no published build does, so timed code is bundled first.
const speed = async (): Promise<Array<Figure>> => {
  const folder = newFolder()
  writeFiles(folder, { "speed.mjs": bundle(join(import.meta.dirname, "speed.ts"), { platform: "node" }) })
  return (await import(join(folder, "speed.mjs"))).speed()
}

const withPackages = (prepare: (folder: string) => void): string => {
  const folder = newFolder()
  run("npm", ["run", "pack"])
  prepare(folder)
  return folder
}

let webFolder: string | undefined
const web = () =>
  (webFolder ??= withPackages((folder) => {
    writeFiles(folder, { "package.json": { private: true } })
    install(
      folder,
      "--legacy-peer-deps",
      "effect@4.2.1",
      ...tarballs(...WEB_PACKAGES, "locales", "prompt-element"),
      ...PEERS,
    )
  }))

const installSimulator = (folder: string) => {
  writeFiles(folder, { "package.json": { private: true } })
  install(folder, ...tarballs("core", "simulator"))
}

const installReactApp = (folder: string) => {
  writeFiles(folder, { "package.json": { private: true } })
  install(folder, ...tarballs(...WEB_PACKAGES), "react@19", "react-dom@19")
}

const SECTIONS: Record<string, () => Array<Figure> | Promise<Array<Figure>>> = {
  speed,
  sizes: () => sizes(web()),
  calls: () => calls(web()),
  dormant: () => dormant(withPackages(installReactApp)),
  next: () => next(withPackages(installNextApp)),
  expo: () => expoApp(withPackages(installExpoApp)),
  "react-native": () => reactNative(withPackages(installBareApp)),
  simulator: () => simulator(withPackages(installSimulator)),
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS)
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`)
for (const name of chosen) {
  if (!Object.hasOwn(SECTIONS, name))
    throw Error(`There is no section "${name}". Choose from ${Object.keys(SECTIONS).join(", ")}`)
  for (const figure of await SECTIONS[name]!()) report(figure)
}
