// Everything becomes CommonJS: React Native's packages by its own Babel preset, the rest by esbuild, which is faster.
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { extname, join, relative } from "node:path"
import { transformSync } from "esbuild"

const require = createRequire(import.meta.url)
const CACHE = join(import.meta.dirname, "node_modules/.cache/babel")
const settings = [import.meta.filename, join(import.meta.dirname, "package.json")]
  .map((file) => readFileSync(file, "utf8"))
  .join()

const byBabel = (source, filename) =>
  require("@babel/core").transformSync(source, {
    filename,
    babelrc: false,
    configFile: false,
    retainLines: true,
    presets: [
      [
        require.resolve("@react-native/babel-preset"),
        { dev: false, enableBabelRuntime: false, unstable_transformProfile: "hermes-stable" },
      ],
    ],
  })

const byEsbuild = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: extname(sourcefile).slice(1),
    format: "cjs",
    jsx: "automatic",
    sourcemap: true,
    supported: { "dynamic-import": false, "import-meta": false },
  })

const getCacheKey = (source, filename) =>
  createHash("sha1")
    .update(settings + relative(import.meta.dirname, filename) + source)
    .digest("hex")

/** Jest keeps a cache for each project, so each would compile React Native again. */
const byBabelOnce = (source, filename) => {
  const file = join(CACHE, getCacheKey(source, filename))
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`
    mkdirSync(CACHE, { recursive: true })
    writeFileSync(draft, byBabel(source, filename).code)
    renameSync(draft, file)
  }
  return { code: readFileSync(file, "utf8") }
}

export default {
  getCacheKey,
  process: (source, filename) =>
    (/node_modules.(@?react-native|expo)/.test(filename) ? byBabelOnce : byEsbuild)(source, filename),
}
