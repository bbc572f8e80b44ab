import { relative } from "node:path"
import type { KnipConfig } from "knip"
import { PACKAGES, ROOT, sourcesOf } from "./tools/workspace/workspace.js"

const TESTS = ["test/**/*.{test.ts,test.tsx,jest.js,types.ts}", "test/programs/*.ts"]

export default {
  // These are started or named in strings, where knip does not look.
  ignoreDependencies: [
    "@arethetypeswrong/cli",
    "@capacitor/android",
    "@changesets/cli",
    "bootstrap",
    "hermes-engine-cli",
    "jest",
    "pnpm",
    "prettier",
    "publint",
    "react-native-web",
    "verdaccio",
  ],
  ignoreBinaries: ["sqlite3", "WebKitWebDriver", "Xvfb"],
  // An optional peer is imported only by the subpath that needs it.
  exclude: ["optionalPeerDependencies"],
  // `#prompt` leads into `dist`, which knip does not read.
  ignoreIssues: { "packages/prompt-{element,react}/package.json": ["subpaths"] },
  workspaces: {
    ...Object.fromEntries(
      PACKAGES.map((each) => [
        relative(ROOT, each.folder),
        { entry: [...sourcesOf(each), "src/standalone*.ts", "src/lazy-prompt.{ts,tsx}", ...TESTS] },
      ]),
    ),
    ".": {
      entry: [
        "install.js",
        "tools/build/changelog.js",
        "tools/build/{tsup.config,commonjs,standalone,pack}.ts",
        "tools/checks/check-packages.ts",
        "tools/workspace/{nx-targets,with-postgres}.ts",
        "tools/test/*.ts",
      ],
    },
    "tools/apps": { entry: ["simulate-sample.ts"], ignore: ["bare-app/*"] },
    "tools/bench": { entry: ["src/{inbox,main,postgres,speed}.ts"] },
    "tools/native-doubles": { entry: ["src/conformance.ts"] },
    "tests/react-native": {
      entry: ["transform.js", "src/before-each-file.ts", "test/**/*.{test.ts,jest.tsx}"],
      // Babel's presets and Jest's modules are named in strings.
      ignoreDependencies: [
        "@babel/core",
        "@babel/runtime",
        "@react-native/js-polyfills",
        /^@capacitor/,
        "async-storage-2",
        "expo-store-review",
        "mmkv-3",
        /^react-native-(device-info|in-app-review|mmkv)$/,
      ],
    },
    "examples/playground": { entry: ["serve.ts", "src/main.tsx"] },
    "tests/scenarios": { entry: ["src/cli.ts", "test/*.ts"] },
    tests: {
      // These are copied into apps, which have what they import.
      ignore: ["native-builds/{bare,expo}-app/*"],
      entry: ["*/*.test.ts", "browser/pages/*", "native-builds/hermes-entry.ts", "postgres/app-server.ts"],
    },
  },
} satisfies KnipConfig
