// Every package builds with this, from its own folder.
import { globSync, readFileSync } from "node:fs"
import { defineConfig } from "tsup"
import { sourcesOf } from "../workspace/workspace.js"

const manifest = JSON.parse(readFileSync("package.json", "utf8"))
const sources = globSync(sourcesOf(manifest))
const entry = Object.fromEntries(sources.map((path) => [path.replace(/^src.|\.tsx?$/g, ""), path]))

const OWN_FILES: Record<string, Record<string, string>> = {
  // A bundler cannot drop a class that extends a call, as an Effect service does, but it can drop a whole file.
  // In a file of its own, the service and Effect's logger stay out of apps that use `createAmplify`.
  "@amplify/core": {
    "amplify-service": "src/instance/amplify-service.ts",
    // React's provider needs this part of the presenter, and no other, in an app's first chunk.
    placement: "src/presenter/placement.ts",
  },
  // A bundler splits an app by whole files, and the provider must not bring the prompt into the first chunk.
  "@amplify/prompt-react": { "web-provider": "src/web-provider.tsx" },
}

export default defineConfig({
  // Metro charges for every module and every export between modules, so private ones are bundled away.
  entry: { ...entry, ...OWN_FILES[manifest.name] },
  splitting: true,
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
