import { readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "../workspace/workspace.js"

/** A page's first code block that has this text in it. Tests and benchmarks run what a reader would copy. */
export const docBlock = (page: string, containing: string): string => {
  const blocks = [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```\w+\n(.*?)^```/gms)]
  const block = blocks.find(([, code]) => code?.includes(containing))?.[1]
  if (!block) throw Error(`${page} has no code block with "${containing}"`)
  return block
}

export const readmeBlock = (containing: string): string => docBlock("README.md", containing)
