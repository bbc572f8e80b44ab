import js from "@eslint/js"
import nx from "@nx/eslint-plugin"
import reactHooks from "eslint-plugin-react-hooks"
import { defineConfig } from "eslint/config"
import typescript from "typescript-eslint"
import { coreStructure } from "./tools/checks/eslint/core-structure.ts"

const mayUse = (sourceTag, ...tags) => ({ sourceTag, onlyDependOnLibsWithTags: tags })

const HEAVY = {
  regex: "^effect(/(Schema|Stream).*)?$",
  message:
    "This ships to devices. Import single modules, such as effect/Effect, and neither Schema nor Stream.",
}
const SERVER = {
  regex: "^(node:|@effect/sql|react-dom)|/server",
  message: "This must not reach a device's bundle.",
}

export default defineConfig(
  { ignores: ["**/dist", ".nx"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: Object.fromEntries(
        ["URL", "console", "expect", "process", "test"].map((name) => [name, "readonly"]),
      ),
    },
  },
  {
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error", eqeqeq: "error" },
  },
  {
    files: ["{examples,packages,tests,tools}/*/src/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["tools/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "\\.\\./tests/", message: "Tests use tools, so this would close a cycle." }] },
      ],
    },
  },
  {
    files: ["packages/*/src/**"],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "@nx": nx },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "no-console": "error",
      "no-restricted-imports": ["error", { patterns: [HEAVY, SERVER] }],
      "@nx/enforce-module-boundaries": [
        "error",
        {
          depConstraints: [
            mayUse("core"),
            mayUse("adapter", "core"),
            mayUse("simulator", "core"),
            mayUse("inbox"),
            mayUse("hooks", "core"),
            mayUse("element", "core"),
            mayUse("native-prompt", "core", "hooks"),
            mayUse("testing", "core", "hooks"),
            mayUse("assembly", "core", "adapter", "hooks", "native-prompt"),
          ],
        },
      ],
    },
  },
  {
    // The file for sites with no bundler is the one place where the element's package assembles others.
    files: ["packages/prompt-element/src/standalone.ts"],
    rules: {
      "@nx/enforce-module-boundaries": ["error", { depConstraints: [mayUse("element", "core", "adapter")] }],
    },
  },
  {
    files: [
      "packages/*/src/{server,node,file,file-lock,postgres}.ts",
      "packages/storage-adapters/src/postgres/**",
      "packages/core/src/server/**",
      "packages/simulator/src/**",
    ],
    rules: { "no-restricted-imports": ["error", { patterns: [HEAVY] }] },
  },
  {
    // None of the inbox reaches a device, so it may use all of Effect.
    files: ["packages/inbox/src/**"],
    rules: { "no-restricted-imports": "off" },
  },
  {
    files: ["packages/core/src/**"],
    plugins: { core: coreStructure },
    rules: { "core/direction": "error", "core/no-cycle": "error", "core/place": "error" },
  },
)
