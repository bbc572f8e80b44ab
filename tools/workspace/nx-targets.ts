// An Nx plugin that gives every package `build`, `lint` and `test`. `typecheck` comes from @nx/js.
//
// A package's tests are a project of their own. They use @amplify/testing, which uses what they test, so as
// part of the package they would close a cycle, and a change to any package would affect all the others.
import { existsSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import type { CreateNodes, CreateNodesResult, TargetConfiguration } from "nx/src/devkit-exports"

const build: TargetConfiguration = {
  command: "tsup --config ../../tools/build/tsup.config.ts && tsx ../../tools/build/commonjs.ts",
  options: { cwd: "{projectRoot}" },
  dependsOn: ["^build"],
  cache: true,
  inputs: ["default", "^default", "buildSetup"],
  outputs: ["{projectRoot}/dist"],
}

const buildWithStandalone: TargetConfiguration = {
  ...build,
  command: `${build.command} && tsx ../../tools/build/standalone.ts`,
}

const test = (folder: string): TargetConfiguration => ({
  command: `vitest run --project unit ${folder}/`,
  // Nx forces colour, which would reach the programs whose output the tests read.
  options: { env: { FORCE_COLOR: "0", NO_COLOR: "1" } },
  cache: true,
  inputs: ["default", "^default", "testSetup"],
})

const lint = (testProjects: Array<string>): TargetConfiguration => ({
  command: "eslint --max-warnings=0 {projectRoot}",
  cache: true,
  inputs: [
    "default",
    "^default",
    "lintSetup",
    ...testProjects.map((projects) => ({ input: "default", projects })),
  ],
})

/** A target whose work is done by the target of that name in other projects. */
const doneBy = (projects: Array<string>, target: string): TargetConfiguration => ({
  executor: "nx:noop",
  cache: true,
  dependsOn: projects.map((each) => ({ projects: [each], target })),
})

const packageProjects = (root: string, hasTests: boolean, hasStandalone: boolean): CreateNodesResult => {
  const name = `@amplify/${basename(root)}`
  const testProjects = hasTests ? [`${name}-tests`] : []
  const source = {
    targets: {
      build: hasStandalone ? buildWithStandalone : build,
      lint: lint(testProjects),
      test: doneBy(testProjects, "test"),
    },
  }
  if (!hasTests) return { projects: { [root]: source } }

  const tests = {
    name: `${name}-tests`,
    implicitDependencies: [name],
    targets: { test: test(`${root}/test`), lint: doneBy([name], "lint") },
  }
  return { projects: { [root]: source, [`${root}/test`]: tests } }
}

const toolProjects = (root: string, hasTests: boolean): CreateNodesResult =>
  hasTests ? { projects: { [root]: { targets: { test: test(`${root}/test`) } } } } : {}

export const createNodes: CreateNodes = [
  "{packages/*/package.json,tests/*/package.json,tools/*/package.json,tools/project.json}",
  (files, _options, { workspaceRoot }) =>
    files.map((file) => {
      const root = dirname(file)
      const hasTests = existsSync(join(workspaceRoot, root, "test"))
      if (!root.startsWith("packages/")) return [file, toolProjects(root, hasTests)]
      return [
        file,
        packageProjects(root, hasTests, existsSync(join(workspaceRoot, root, "src/standalone.ts"))),
      ]
    }),
]
