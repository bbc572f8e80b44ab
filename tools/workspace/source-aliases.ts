import { readFileSync } from "node:fs"
import { join } from "node:path"
import type { Alias } from "vite"

const root = join(import.meta.dirname, "../..")
const { paths } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions

/** Points Vite at the packages' sources, as `tsconfig.base.json` does the compiler, so that nothing needs a build. */
export const sourceAliases: Array<Alias> = Object.entries<[string]>(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: join(root, path.replace("*", "$1")),
}))
