// Type-checks every TypeScript sample in the docs, each as its own module.
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT, run } from "../workspace/workspace.js"

/** What a sample may use without showing where it comes from. */
const GIVENS = `
declare const amplify: import("@amplify/core").AmplifyClient
declare const app: import("@amplify/core").App
declare const platform: import("@amplify/core").PlatformLayer
declare const storage: import("@amplify/core").StorageLayer
declare module "*/policy.json" {
  const policy: { rules: Array<object> }
  export default policy
}
`

export const checkDocSamples = (): number => {
  // The samples import native modules, and this is where those are installed.
  const folder = join(ROOT, "tools/native-doubles/dist/samples")
  rmSync(folder, { recursive: true, force: true })
  let count = 0
  for (const page of globSync(["*.md", "docs/**/*.md", "packages/*/README.md"], { cwd: ROOT })) {
    const own = join(folder, page.replace(/\W/g, "-"))
    mkdirSync(own, { recursive: true })
    for (const [, language, code = ""] of readFileSync(join(ROOT, page), "utf8").matchAll(
      /^```(tsx?)\n(.*?)^```/gms,
    )) {
      // A sample that starts with its file name can be imported by the others on its page.
      const name = /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `sample-${count}.${language}`
      writeFileSync(join(own, name), `${code}\nexport {}\n`)
      count++
    }
  }
  writeFileSync(join(folder, "givens.d.ts"), GIVENS)
  const config = {
    extends: join(ROOT, "tsconfig.base.json"),
    compilerOptions: { types: ["node", "chrome"] },
    include: ["."],
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  run("tsc", ["-p", folder])
  rmSync(folder, { recursive: true })
  return count
}
