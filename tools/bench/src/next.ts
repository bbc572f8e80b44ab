// What the recipe of docs/platforms/nextjs.md adds to a production build of Next.js.
import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { docBlock } from "../../apps/readme.js"
import { install, tarballs, WEB_PACKAGES, writeFiles } from "../../apps/scratch-app.js"
import { run } from "../../workspace/workspace.js"
import { gzippedSize } from "./chunks.js"
import { type Figure, format } from "./figure.js"

const block = (name: string) => docBlock("docs/platforms/nextjs.md", `// ${name}`)

const DORMANT = Object.fromEntries(
  ["setup.ts", "amplify.ts", "providers.tsx", "layout.tsx", "page.tsx"].map((name) => [name, block(name)]),
)

const EAGER = { ...DORMANT, "amplify.ts": 'export * from "./setup"' }

const WITHOUT_AMPLIFY = {
  ...DORMANT,
  "providers.tsx": `"use client"
    export const Providers = ({ children }: { children: React.ReactNode }) => children`,
  "page.tsx": `"use client"
    export default function Notes() {
      return <button onClick={() => {}}>Save</button>
    }`,
}

/** Gzipped bytes of script: of the files that the page's HTML names, and of all that the build has for browsers. */
const bytesOf = (folder: string, files: Record<string, string>) => {
  writeFiles(join(folder, "app"), files)
  run("npx", ["next", "build"], folder, { NEXT_TELEMETRY_DISABLED: "1" })
  const output = join(folder, ".next")
  const html = readFileSync(join(output, "server/app/index.html"), "utf8")
  const scripts = globSync("static/**/*.js", { cwd: output })
  const total = (paths: Array<string>) => gzippedSize(paths.map((path) => readFileSync(join(output, path))))
  return { withPage: total(scripts.filter((path) => html.includes(path))), all: total(scripts) }
}

export const installNextApp = (folder: string): void => {
  writeFiles(folder, { "package.json": { private: true, type: "module" } })
  const react = ["react", "react-dom", "@types/react", "@types/react-dom"].map((name) => `${name}@19`)
  install(folder, ...tarballs(...WEB_PACKAGES), ...react, "next@16.5.2", "typescript@6.0.3", "@types/node@24")
}

export const next = (folder: string): Array<Figure> => {
  const bare = bytesOf(folder, WITHOUT_AMPLIFY)
  const added = (setUp: string, files: Record<string, string>): Figure => {
    const { withPage, all } = bytesOf(folder, files)
    return {
      measure: `Added to each page of a Next.js app, ${setUp}`,
      value: withPage - bare.withPage,
      unit: "B",
      beside: `with every chunk that can load later ${format(all - bare.all)}`,
    }
  }
  return [added("dormant", DORMANT), added("with the engine on every page", EAGER)]
}
