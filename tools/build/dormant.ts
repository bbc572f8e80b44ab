// Builds core's dormant entry as one file, with its own copy of the little that it shares with the engine.
// A shared chunk would cost every page view a second request, and the parts of that chunk that only the engine uses.
import { writeFileSync } from "node:fs"
import { buildSync } from "esbuild"
import { minify } from "terser"

export const buildDormant = async (): Promise<void> => {
  const { outputFiles } = buildSync({
    entryPoints: ["src/dormant.ts"],
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  })
  // An app's esbuild inlines less than this does. Functions, names and lines are kept, for stack traces.
  const { code } = await minify(outputFiles[0]!.text, {
    module: true,
    mangle: false,
    compress: { passes: 3, reduce_funcs: false },
    format: { beautify: true, indent_level: 2 },
  })
  writeFileSync("dist/dormant.js", code!)
}
