import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { ROOT, scratchFolder } from "@amplify/harness"
import { AxeBuilder } from "@axe-core/playwright"
import { expect, it, onTestFinished } from "vitest"
import { install, tarballs, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { newContext } from "../browser/chromium.js"

it("runs from its tarball as the README's sample does, and writes a page that needs nothing else", async () => {
  const sample = JSON.parse(run("tsx", ["tools/apps/simulate-sample.ts", "--json"]))
  expect(sample).toMatchObject({ users: 3000, policies: [{ name: "current" }, { name: "stricter" }] })
  expect(sample.policies[1].usersAsked).toBeLessThan(sample.policies[0].usersAsked)

  const folder = scratchFolder(onTestFinished)
  const original = (name: string) => readFileSync(join(ROOT, "dist/sample", name), "utf8")
  writeFiles(folder, {
    "package.json": {},
    "current.json": original("current.json"),
    "stricter.json": original("stricter.json"),
    // The result names this file, so it has the sample's path.
    "dist/sample/events.csv": original("events.csv"),
  })
  install(folder, ...tarballs("core", "simulator"))
  const values =
    "--policy current.json --policy stricter.json --crash app_crashed --html report.html --json dist/sample/events.csv"
  expect(JSON.parse(run("npx", ["--no", "--", "amplify-simulate", ...values.split(" ")], folder))).toEqual(
    sample,
  )

  const context = await newContext()
  await context.route("file:**", (route) => route.continue())
  const page = await context.newPage()
  await page.goto(pathToFileURL(join(folder, "report.html")).href)
  expect(await page.getByRole("img").count()).toBeGreaterThan(0)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  expect(context.intercepted).toEqual([])
})

it("is the only package that depends on DuckDB", () => {
  const manifests = globSync("packages/*/package.json", { cwd: ROOT })
  expect(
    manifests.filter((path) => /duckdb|@amplify\/simulator/.test(readFileSync(join(ROOT, path), "utf8"))),
  ).toEqual(["packages/simulator/package.json"])
})
