// What must hold before publishing. With `--update`, it rewrites the API reports.
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { apiReport } from "./api-report.js"
import { checkDocSamples } from "./doc-samples.js"
import { ESM_ONLY, isEsmOnly } from "../build/published-exports.js"
import { PACKAGES, run, tarballOf } from "../workspace/workspace.js"

run("npm", ["run", "pack"])

for (const each of PACKAGES) {
  const path = join(each.folder, "api.txt")
  const report = apiReport(each)
  if (process.argv.includes("--update")) writeFileSync(path, report)
  if (!existsSync(path) || readFileSync(path, "utf8") !== report) {
    throw Error(
      `The API of ${each.name} has changed. If that breaks no user, run: npm run check:packages -- --update`,
    )
  }
  run("publint", ["--strict", tarballOf(each)])
  run("attw", [
    tarballOf(each),
    `--profile=${isEsmOnly(each) ? "esm-only" : "node16"}`,
    "--no-definitely-typed",
    "--exclude-entrypoints",
    ...ESM_ONLY,
  ])
  console.log(`${each.name}: API report, publint and attw pass`)
}

run("knip", ["--no-config-hints"])
console.log("knip finds nothing unused")
console.log(`${checkDocSamples()} samples in the docs type-check`)
