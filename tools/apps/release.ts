// The sources of the first release, from the repository's history.
import { mkdirSync } from "node:fs"
import { join } from "node:path"
import { run } from "../workspace/workspace.js"

const FIRST_RELEASE = "7f88600"

/** Unpacks its packages into a folder, with the `tsconfig.base.json` that points at them. It gives that folder. */
export const unpackRelease = (folder: string): string => {
  mkdirSync(folder, { recursive: true })
  const archive = join(folder, "release.tar")
  run("git", ["archive", "--output", archive, FIRST_RELEASE, "packages", "tsconfig.base.json"])
  run("tar", ["-xf", archive, "--exclude=package.json"], folder)
  return folder
}
