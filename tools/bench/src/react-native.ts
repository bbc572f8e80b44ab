// What Amplify costs a bare React Native app.
import { join } from "node:path"
import { buildSync } from "esbuild"
import { bytecodeSize, HERMES, metroBundle, NATIVE_MODULES } from "../../apps/bare-app.js"
import { install } from "../../apps/scratch-app.js"
import { unpackRelease } from "../../apps/release.js"
import { run } from "../../workspace/workspace.js"
import { type Figure, format, median } from "./figure.js"

const PEERS = { "@formbricks/react-native": "3.2.0", "posthog-react-native": "4.85.1" }
/** The peers' own native modules, which like Amplify's are not counted. */
const PEERS_MODULES = { "react-native-webview": "13.13.5", "react-native-svg": "15.11.2" }

const importing = (...names: Array<string>) => names.map((name) => `import "${name}"\n`).join("")

/** Gives the kilobytes of bytecode that importing some modules adds to the app and its native modules. */
export const bytecodeMeter = (
  folder: string,
  modules: object = NATIVE_MODULES,
  ...flags: Array<string>
): ((...names: Array<string>) => number) => {
  const size = (...names: Array<string>) =>
    bytecodeSize(
      folder,
      metroBundle(folder, "measured", importing("./index", ...Object.keys(modules), ...names)),
      ...flags,
    )
  const bare = size()
  return (...names) => (size(...names) - bare) / 1000
}

export const SET_UP: ReadonlyArray<string> = ["./amplify", "@amplify/prompt-react-native"]
export const BYTECODE_LIMIT = 450

const launchCost = (folder: string, module: string, prelude = "") => {
  const code = `${prelude}\nrequire("./on-hermes").measureLaunch(() => require("${module}").amplify)`
  const bundle = metroBundle(folder, "launch-cost", code)
  // An app ships bytecode, so compiling is not part of its launch.
  run(HERMES, ["-w", "-O", "-emit-binary", "-out", `${bundle}.hbc`, bundle])
  const runs = Array.from({ length: 21 }, () => JSON.parse(run(HERMES, [`${bundle}.hbc`])))
  if (runs.some(({ reason }) => reason !== "blocked")) throw Error(`${module} came to no decision`)
  return { milliseconds: median(runs.map((each) => each.milliseconds)), kilobytes: runs[0].bytes / 1000 }
}

/** The same set-up on the first release, which needed globals that Hermes lacks. */
const firstReleaseCost = (folder: string) => {
  buildSync({
    entryPoints: [join(folder, "launch.js")],
    outfile: join(folder, "launch-released.js"),
    tsconfig: join(unpackRelease(join(folder, ".release")), "tsconfig.base.json"),
    external: ["effect", "./on-hermes"],
    bundle: true,
    format: "esm",
  })
  return launchCost(folder, "./launch-released", "globalThis.TextDecoder = globalThis.TextEncoder = class {}")
}

/** `folder` has the bare app installed. */
export const reactNative = (folder: string): Array<Figure> => {
  install(
    folder,
    "--legacy-peer-deps",
    // That flag removes the peers that npm added, and the first release needs this one.
    "effect@4.2.1",
    ...Object.entries({ ...PEERS, ...PEERS_MODULES }).map((each) => each.join("@")),
  )
  const added = bytecodeMeter(folder)
  const addedByPeer = bytecodeMeter(folder, { ...NATIVE_MODULES, ...PEERS_MODULES })
  const own = added(...SET_UP)
  const [now, first] = [launchCost(folder, "./launch"), firstReleaseCost(folder)]
  return [
    {
      measure: "Hermes bytecode added to a bare app by the set-up and prompt",
      value: own,
      unit: "kB",
      limit: BYTECODE_LIMIT,
      beside: Object.keys(PEERS)
        .map((name) => `${name} ${format(addedByPeer(name))}`)
        .join("; "),
    },
    {
      measure: "The same without debug information, as Gradle compiles it",
      value: bytecodeMeter(folder, NATIVE_MODULES, "-output-source-map")(...SET_UP),
      unit: "kB",
    },
    {
      measure: "Added by remote storage and the imports",
      value: added(...SET_UP, "@amplify/storage-adapters/remote", "@amplify/storage-adapters/imports") - own,
      unit: "kB",
    },
    {
      measure: "From import to the first decision on Hermes",
      value: now.milliseconds,
      unit: "ms",
      beside: `the first release ${format(first.milliseconds)}`,
    },
    {
      measure: "The heap held then",
      value: now.kilobytes,
      unit: "kB",
      beside: `the first release ${format(first.kilobytes)}`,
    },
  ]
}
