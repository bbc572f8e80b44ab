import { join } from "node:path"
import { ESLint } from "eslint"
import typescript from "typescript-eslint"
import { expect, it } from "vitest"
import { ROOT } from "../workspace/workspace.js"

const eslint = new ESLint({
  cwd: ROOT,
  // The files below are not on disk, so the compiler does not know them.
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.startsWith("core/"),
})

const brokenRules = async (file: string, text: string) => {
  const results = await eslint.lintText(text, { filePath: join(ROOT, "packages/core/src", file) })
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message))
}

it.each([
  ["base/new.ts", 'import type { A } from "../history/history.js"', "core/direction"],
  ["history/new.ts", 'export * from "../rules/rule.js"', "core/direction"],
  ["rules/new.ts", 'import "../flow/flow.js"', "core/direction"],
  ["flow/new.ts", 'type A = import("../rules/rule.js").A', "core/direction"],
  ["services/new.ts", 'import("../instance/config.js")', "core/direction"],
  ["instance/new.ts", 'import "../presenter/locale.js"', "core/direction"],
  ["presenter/new.ts", 'import type { A } from "../server/handler.js"', "core/direction"],
  ["server/new.ts", 'import "../index.js"', "core/direction"],
  ["presenter/new.ts", 'import { a } from "../instance/config.js"', "core/direction"],
  ["presenter/new.ts", 'import { type A } from "../services/storage.js"', "core/direction"],
  ...["base", "history", "rules", "flow", "presenter"].map((folder) => [
    `${folder}/new.ts`,
    'import type { Effect } from "effect/Effect"',
    "core/direction",
  ]),
  ["history/history.ts", 'import type { A } from "./merge.js"', "core/no-cycle"],
  ["stray.ts", "export {}", "core/place"],
  ["stray/new.ts", "export {}", "core/place"],
])("refuses in %s: %s", async (file, text, rule) => {
  expect(await brokenRules(file, text)).toEqual([rule])
})

it.each([
  ["presenter/new.ts", 'import type { A } from "../instance/config.js"'],
  ["presenter/new.ts", 'import { a } from "../flow/flow.js"'],
  ["services/new.ts", 'import * as Effect from "effect/Effect"'],
  ["server.ts", 'export * from "./server/handler.js"'],
])("allows in %s: %s", async (file, text) => {
  expect(await brokenRules(file, text)).toEqual([])
})
