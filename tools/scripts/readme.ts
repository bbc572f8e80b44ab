import { readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "./workspace.js"

/** The README's first code block that has this text in it. Tests and benchmarks run what a reader would copy. */
export const readmeBlock = (containing: string): string => {
  const blocks = [...readFileSync(join(ROOT, "README.md"), "utf8").matchAll(/^```\w+\n(.*?)^```/gms)]
  const block = blocks.find(([, code]) => code?.includes(containing))?.[1]
  if (!block) throw Error(`The README has no code block with "${containing}"`)
  return block
}
