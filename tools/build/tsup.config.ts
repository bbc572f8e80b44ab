// Every package builds with this, from its own folder.
import { globSync, readFileSync } from "node:fs"
import { defineConfig } from "tsup"
import { sourcesOf } from "../workspace/workspace.js"

const manifest = JSON.parse(readFileSync("package.json", "utf8"))
const sources = globSync(sourcesOf(manifest))
const entry = Object.fromEntries(sources.map((path) => [path.replace(/^src.|\.tsx?$/g, ""), path]))

export default defineConfig({
  // Metro charges for every module and every export between modules, so private ones are bundled away.
  entry,
  splitting: true,
  external: [/^node:/],
  format: "esm",
  platform: "neutral",
  target: "es2022",
  removeNodeProtocol: false,
  clean: true,
  silent: true,
  // The `typecheck` target checks the types, so this need only write them.
  dts: { compilerOptions: { paths: {}, noCheck: true } },
})
