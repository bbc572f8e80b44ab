// Adds a CommonJS build beside a package's ESM one, for React Native and Jest. Run it from the package's folder.
//
// Metro does not tree-shake, Jest cannot load ESM by default, and Effect as a whole needs globals that
// Hermes lacks. So this build has the part of Effect that the package uses inside it.
import { globSync, readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, resolve } from "node:path"
import { type Plugin, rollup } from "rollup"
import { minify } from "terser"
import { ESM_ONLY, isEsmOnly, ON_THE_APPS_EFFECT } from "./published-exports.js"
import { WEB_FILE, WEB_ONLY, writePlatformFiles } from "./web-only.js"

const require = createRequire(resolve("package.json"))
const { name, exports, imports } = require("./package.json") as {
  name: string
  exports: Record<string, string>
  imports?: Record<string, { default: string }>
}
if (isEsmOnly({ name })) process.exit()

const webOnly = WEB_ONLY[name]
if (webOnly) writePlatformFiles(webOnly)

const entriesOf = (isWanted: (subpath: string) => boolean): Record<string, string> => {
  const patterns = Object.entries(exports).filter(
    ([subpath, path]) => path.endsWith(".js") && isWanted(subpath),
  )
  const files = globSync(patterns.map(([, path]) => path))
  return Object.fromEntries(files.map((path) => [path.replace(/^dist.|\.js$/g, ""), path]))
}

const isEffect = (id: string) => id.startsWith("effect/") || id.includes("/node_modules/effect/")

const bundleEffect: Plugin = {
  name: "bundle-effect",
  resolveId: (id) => (id.startsWith("effect/") ? require.resolve(id) : null),
  generateBundle(_, output) {
    const chunks = Object.values(output).filter((file) => file.type === "chunk")
    if (!chunks.some(({ moduleIds }) => moduleIds.some(isEffect))) return
    const licence = readFileSync(join(dirname(require.resolve("effect/package.json")), "LICENSE"), "utf8")
    const source = `The .cjs files in this folder contain parts of Effect, under this licence.\n\n${licence}`
    this.emitFile({ type: "asset", fileName: "EFFECT-LICENSE.txt", source })
  },
}

/** Jest and Metro get the variant that needs no `import()`. */
const ownImports: Plugin = {
  name: "own-imports",
  resolveId: (id) => (imports?.[id] ? resolve(imports[id].default) : null),
}

// Metro leaves minifying to Hermes, which inlines less and keeps every name. Lines are kept, for stack traces.
const compress: Plugin = {
  name: "compress",
  renderChunk: async (code) => {
    const options = {
      toplevel: true,
      compress: { passes: 3, inline: 3, directives: false },
      format: { beautify: true, indent_level: 1 },
    }
    return (await minify(code, options)).code!
  },
}

const build = async (input: Record<string, string>, plugins: Array<Plugin>) => {
  if (Object.keys(input).length === 0) return
  const bundle = await rollup({
    input,
    plugins: [ownImports, ...plugins],
    external: (id) =>
      id === webOnly ||
      (!/^[./#]/.test(id) && !Object.values(input).includes(id) && !(plugins.length && isEffect(id))),
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: false, propertyReadSideEffects: false, unknownGlobalSideEffects: false },
    onLog: (level, log, print) =>
      print(/CIRCULAR|DIRECTIVE|ANNOTATION|EMPTY/.test(`${log.code}`) ? "debug" : level, log),
  })
  await bundle.write({
    format: "cjs",
    plugins: [compress],
    dir: "dist",
    paths: webOnly ? { [webOnly]: WEB_FILE } : {},
    entryFileNames: "[name].cjs",
    chunkFileNames: "shared-[hash].cjs",
    hoistTransitiveImports: false,
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    banner: ({ facadeModuleId, moduleIds }) => {
      const isClient = facadeModuleId && readFileSync(facadeModuleId, "utf8").startsWith('"use client"')
      if (isClient) return '"use client";'
      return moduleIds.some(isEffect) ? "/*! Contains parts of Effect (MIT). See EFFECT-LICENSE.txt. */" : ""
    },
  })
}

/** The same declarations for `require`. Effect's types are ESM, which TypeScript flags here and yet reads. */
const declare = (path: string) => {
  const declarations = readFileSync(path, "utf8")
    .replace(/(from |import )'(\.[^']*)\.js'/g, "$1'$2.cjs'")
    .replace(
      /^import .*'(effect|@effect)\/.*$/gm,
      "// @ts-ignore -- Only types come from this ESM package.\n$&",
    )
  writeFileSync(path.replace(/\.ts$/, ".cts"), declarations)
}

await build(
  entriesOf((subpath) => ![...ESM_ONLY, ...ON_THE_APPS_EFFECT].includes(subpath)),
  [bundleEffect],
)
await build(
  entriesOf((subpath) => ON_THE_APPS_EFFECT.includes(subpath)),
  [],
)
globSync("dist/**/*.d.ts", { exclude: ESM_ONLY.map((subpath) => join("dist", `${subpath}.d.ts`)) }).forEach(
  declare,
)
