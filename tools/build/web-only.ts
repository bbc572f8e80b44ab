// Keeps the code that a native package needs only under react-native-web out of a phone's bundle.
//
// Metro does not tree-shake, but it prefers a platform's own file. So the CommonJS build reaches that code
// through `web/index`, which is empty for Android and iOS.
import { mkdirSync, writeFileSync } from "node:fs"
import type { Plugin } from "esbuild"

/** Each package's import that is used only when `Platform.OS` is "web". */
export const WEB_ONLY: Readonly<Record<string, string>> = {
  "@amplify/expo": "@amplify/storage-adapters/indexed-db",
  "@amplify/platform-adapters": "./browser.js",
  "@amplify/prompt-react-native": "@amplify/core/dom",
}

/** Metro looks for a platform's file only if the path has no extension. */
export const WEB_FILE = "./web/index"

/** Leaves this import as it is in the ESM build, where it would otherwise vanish into a shared chunk. */
export const keepBrowserImport: Plugin = {
  name: "keep-browser-import",
  setup: (build) =>
    build.onResolve({ filter: /^\.\/browser\.js$/ }, ({ path, importer }) =>
      importer.endsWith("react-native-host.ts") ? { path, external: true } : undefined,
    ),
}

const FOR_PHONES = `// Metro neither follows nor has module.require. Jest has it, so a test can still set Platform.OS to "web".
module.exports = module.require ? module.require("./index.js") : {}
`

export const writePlatformFiles = (webOnly: string): void => {
  const target = webOnly.replace(/^\.\/(.+)\.js$/, "../$1.cjs")
  mkdirSync("dist/web", { recursive: true })
  // Metro's default extensions do not include .cjs.
  writeFileSync("dist/web/package.json", '{ "type": "commonjs" }\n')
  writeFileSync("dist/web/index.js", `module.exports = require("${target}")\n`)
  for (const os of ["android", "ios"]) writeFileSync(`dist/web/index.${os}.js`, FOR_PHONES)
}
