// A registry on loopback, and copies of the workspace that publish to it.
import { cpSync, globSync, mkdirSync, readdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { serve, startProgram } from "@amplify/harness"
import { buildSync } from "esbuild"
import {
  manifestIn,
  type Package,
  PACKAGES,
  ROOT,
  run,
  sourcesOf,
  tarballOf,
} from "../../tools/workspace/workspace.js"
import { writeFiles } from "../../tools/apps/scratch-app.js"

export interface Registry {
  /** The lines of an `.npmrc` that takes Amplify's packages from this registry. */
  readonly settings: string
  /** Runs Changesets in a copy of the workspace. */
  changeset(workspace: string, command: string): void
  /** The versions of each package that has been published. */
  versions(): Record<string, Array<string>>
  stop(): void
}

/** Starts a registry that keeps its files in `home`, and has no link to any other. */
export const startRegistry = async (home: string): Promise<Registry> => {
  const { url, port, close } = await serve(() => undefined)
  await close()
  writeFiles(home, {
    "registry.json": {
      storage: "./registry",
      uplinks: {},
      packages: { "**": { access: "$all", publish: "$all" } },
      web: { enable: false },
      log: { type: "stdout", level: "http" },
    },
  })
  const verdaccio = join(ROOT, "tests/node_modules/verdaccio/bin/verdaccio")
  const values = [verdaccio, "--config", join(home, "registry.json"), "--listen", `127.0.0.1:${port}`]
  const program = startProgram(process.execPath, values)
  await program.line(/http address/)

  const settings = `@amplify:registry=${url}\n//127.0.0.1:${port}/:_authToken=test\n`
  return {
    settings,
    changeset: (workspace, command) => {
      // Every setting that names a registry names this one, so that nothing can be published anywhere else.
      writeFiles(workspace, { ".npmrc": `registry=${url}\n${settings}` })
      const env = { npm_config_registry: url, pnpm_config_registry: url }
      run(join(ROOT, "node_modules/.bin/changeset"), command.split(" "), workspace, env)
    },
    versions: () =>
      Object.fromEntries(
        readdirSync(join(home, "registry/@amplify")).map((name) => [
          name,
          Object.keys(manifestIn<{ versions: object }>(join(home, "registry/@amplify", name)).versions),
        ]),
      ),
    stop: () => void program.process.kill(),
  }
}

const copyInto = (folder: string, paths: ReadonlyArray<string>) =>
  paths.forEach((path) => cpSync(join(ROOT, path), join(folder, path), { recursive: true }))

/** Adds what publishing needs around `packages/`. The links stand for an install: pnpm reads siblings' versions there. */
const finishWorkspace = (folder: string) => {
  copyInto(folder, [".changeset/config.json", "tools/build/changelog.js", "pnpm-workspace.yaml"])
  writeFiles(folder, { "package.json": { name: "amplify", private: true, type: "module" } })
  copyInto(folder, ["pnpm-lock.yaml"])
  for (const name of readdirSync(join(folder, "packages"))) {
    mkdirSync(join(folder, "packages", name, "node_modules"))
    symlinkSync(join(folder, "packages"), join(folder, "packages", name, "node_modules/@amplify"))
  }
  return folder
}

/** Today's manifests and changesets, with the builds from the tarballs. */
export const todaysWorkspace = (folder: string): string => {
  for (const each of PACKAGES) {
    const copy = each.folder.replace(ROOT, folder)
    mkdirSync(copy, { recursive: true })
    run("tar", ["-xzf", tarballOf(each), "--strip-components=1"], copy)
  }
  const ownFiles = globSync("packages/*/{package.json,CHANGELOG.md}", { cwd: ROOT })
  copyInto(folder, [...ownFiles, ".changeset", ".pnpmfile.mjs", "tools/build/published-exports.ts"])
  return finishWorkspace(folder)
}

/** The manifests and code of an earlier commit. Only their ESM is built, with no types. */
export const workspaceAt = (commit: string, folder: string): string => {
  mkdirSync(folder, { recursive: true })
  run("git", ["archive", "--output", join(folder, "release.tar"), commit, "packages"])
  run("tar", ["-xf", "release.tar", "--exclude=tsconfig.json"], folder)
  for (const cwd of globSync(join(folder, "packages/*"))) {
    buildSync({
      absWorkingDir: cwd,
      entryPoints: globSync(sourcesOf(manifestIn<Package>(cwd)), { cwd }),
      outbase: "src",
      outdir: "dist",
      bundle: true,
      splitting: true,
      format: "esm",
      jsx: "automatic",
      packages: "external",
      logLevel: "error",
    })
  }
  return finishWorkspace(folder)
}
