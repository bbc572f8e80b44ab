// Every package builds with this, from its own folder.
import { globSync, readFileSync } from "node:fs"
import type { Plugin } from "esbuild"
import { defineConfig } from "tsup"
import { sourcesOf } from "../workspace/workspace.js"
import { buildDormant } from "./dormant.js"
import { minifyCss } from "./minify-css.js"
import { keepBrowserImport } from "./web-only.js"

const manifest = JSON.parse(readFileSync("package.json", "utf8"))
const sources = globSync(sourcesOf(manifest))
const entry = Object.fromEntries(sources.map((path) => [path.replace(/^src.|\.tsx?$/g, ""), path]))

const { dormant, ...splitEntry } = entry

const OWN_FILES: Record<string, Record<string, string>> = {
  // A bundler cannot drop a class that extends a call, as an Effect service does, but it can drop a whole file.
  // In a file of its own, the service and Effect's logger stay out of apps that use `createAmplify`.
  "@amplify/core": {
    "amplify-service": "src/instance/amplify-service.ts",
    // With this, the engine is in another file than the service.
    "create-amplify": "src/instance/create-amplify.ts",
  },
  // A bundler splits an app by whole files, and a hook that is not used must not bring the presenter into the first chunk.
  "@amplify/prompt-react": {
    prompt: "src/prompt.ts",
    "lazy-prompt": "src/lazy-prompt.tsx",
    "use-prompt": "src/use-prompt.ts",
  },
  "@amplify/prompt-element": { prompt: "src/prompt.ts", "lazy-prompt": "src/lazy-prompt.ts" },
}

/** Leaves the choice between `prompt` and `lazy-prompt` to the package's `imports`. */
const choosePromptLater: Plugin = {
  name: "choose-prompt-later",
  setup: (build) =>
    build.onResolve({ filter: /^\.\/prompt\.js$/ }, () => ({ path: "#prompt", external: true })),
}

/** esbuild keeps these for side effects, which no chunk has. They would draw a chunk into an app's first load. */
const BARE_CHUNK_IMPORT = /^import "[./]+chunk-\w+\.js";\n/gm

export default defineConfig({
  // Metro charges for every module and every export between modules, so private ones are bundled away.
  entry: { ...splitEntry, ...OWN_FILES[manifest.name] },
  splitting: true,
  onSuccess: dormant ? buildDormant : undefined,
  esbuildPlugins: [
    minifyCss,
    keepBrowserImport,
    ...(manifest.imports?.["#prompt"] ? [choosePromptLater] : []),
  ],
  plugins: [
    {
      name: "drop-bare-chunk-imports",
      renderChunk: (code) => ({ code: code.replace(BARE_CHUNK_IMPORT, "") }),
    },
  ],
  external: [/^node:/],
  format: "esm",
  platform: "neutral",
  target: "es2022",
  removeNodeProtocol: false,
  clean: true,
  silent: true,
  // The `typecheck` target checks the types, so this need only write them.
  dts: { entry, compilerOptions: { paths: {}, noCheck: true } },
})
