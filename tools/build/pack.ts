import { rmSync } from "node:fs"
import { join, relative } from "node:path"
import { PACKAGES, ROOT, run, tarballOf } from "../workspace/workspace.js"

run("nx", ["run-many", "--target=build"])
rmSync(join(ROOT, "dist/packs"), { recursive: true, force: true })
for (const each of PACKAGES) {
  run("pnpm", ["pack", "--out", tarballOf(each)], each.folder)
  console.log(relative(ROOT, tarballOf(each)))
}
