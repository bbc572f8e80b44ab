import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import stock from "@react-native/jest-preset"

const root = join(import.meta.dirname, "../..")
const { paths } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))

const sources = Object.entries(paths).map(([name, [path]]) => [
  `^${name.replace("*", "(.+)")}$`,
  join(root, path.replace("*", "$1")),
])

const shared = {
  resolver: stock.resolver,
  moduleNameMapper: {
    ...stock.moduleNameMapper,
    "^react$": folderOf("react"),
    ...Object.fromEntries(sources),
    "^(\\.\\.?/.+)\\.js$": ["$1.js", "$1"],
  },
  transform: { ...stock.transform, "^.+\\.(js|ts|tsx)$": "<rootDir>/transform.js" },
  // What is published as Flow, TypeScript or ES modules.
  transformIgnorePatterns: ["node_modules/(?!\\.pnpm/|@?react-native|expo|effect/)"],
  fakeTimers: { enableGlobally: true, doNotFake: ["nextTick", "queueMicrotask"] },
}

const real = (os) => ({
  ...shared,
  displayName: os,
  testMatch: ["<rootDir>/test/real/*.jest.tsx"],
  haste: { defaultPlatform: os, platforms: [os, "native"] },
  globals: { PHONE_OS: os },
  testEnvironmentOptions: { customExportConditions: ["require", "react-native"] },
  setupFilesAfterEnv: ["<rootDir>/src/before-each-file.ts"],
})

export default {
  // With an empty cache, the first test waits for React Native to be compiled.
  testTimeout: 120_000,
  projects: [
    real("android"),
    real("ios"),
    // What an app's own tests run on.
    { ...stock, ...shared, displayName: "stock", testMatch: ["<rootDir>/test/stock/*.jest.tsx"] },
  ],
}
