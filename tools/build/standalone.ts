// Bundles a package's `src/standalone.ts` and all that it uses into one script. Run it from the package's folder.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { buildSync } from "esbuild"
import { ROOT } from "../workspace/workspace.js"

// The file is copied on its own, so the notice must be inside it.
const licence = readFileSync(join(ROOT, "node_modules/effect/LICENSE"), "utf8")

buildSync({
  entryPoints: ["src/standalone.ts"],
  outfile: "dist/amplify.min.js",
  bundle: true,
  minify: true,
  format: "iife",
  globalName: "Amplify",
  target: "es2022",
  banner: {
    js: `/*! Amplify (Apache-2.0). It contains parts of Effect, under this licence:\n\n${licence}*/`,
  },
})
