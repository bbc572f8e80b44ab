import { defineConfig } from "vitest/config"
import { sourceAliases } from "./tools/workspace/source-aliases.ts"

const project = (name: string, include: Array<string>, timeout: number, globalSetup?: string) => ({
  extends: true as const,
  test: { name, include, globalSetup, testTimeout: timeout, hookTimeout: timeout },
})

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    maxWorkers: 2,
    unstubGlobals: true,
    unstubEnvs: true,
    expect: { poll: { timeout: 10_000, interval: 20 } },
    projects: [
      project(
        "unit",
        ["packages/*/test/**/*.test.{ts,tsx}", "tests/*/test/*.test.ts", "tools/test/*.test.ts"],
        120_000,
      ),
      project("e2e", ["tests/browser/*.test.ts"], 120_000),
      project("postgres", ["tests/postgres/*.test.ts"], 180_000),
      project("native", ["tests/native-builds/*.test.ts"], 600_000, "tests/pack-first.ts"),
      project("install", ["tests/install/*.test.ts"], 600_000, "tests/pack-first.ts"),
    ],
  },
})
