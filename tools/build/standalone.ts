// Bundles the element's two scripts for sites with no bundler. Run it from the package's folder.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { build, type BuildOptions } from "esbuild"
import { ROOT } from "../workspace/workspace.js"
import { minifyCss } from "./minify-css.js"

const [outputFolder = "dist"] = process.argv.slice(2)

// The file is copied on its own, so the notice must be inside it.
const licence = readFileSync(join(ROOT, "node_modules/effect/LICENSE"), "utf8")

const SCRIPT: BuildOptions = {
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  plugins: [minifyCss],
}

await build({
  ...SCRIPT,
  entryPoints: ["src/standalone.ts"],
  outfile: join(outputFolder, "amplify.min.js"),
  globalName: "Amplify",
  banner: {
    js: `/*! Amplify (Apache-2.0). It contains parts of Effect, under this licence:\n\n${licence}*/`,
  },
  // The small script imports this one as a module, where `var` makes no global.
  footer: { js: "globalThis.Amplify=Amplify;" },
})

await build({
  ...SCRIPT,
  entryPoints: ["src/standalone-dormant.ts"],
  outfile: join(outputFolder, "amplify-dormant.min.js"),
  banner: { js: "/*! Amplify (Apache-2.0) */" },
})
