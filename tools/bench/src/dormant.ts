// What the example of docs/dormant.md costs for each page view, beside the same app with the engine on every page.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { serveFolder } from "@amplify/harness"
import { type BuildOptions, buildSync } from "esbuild"
import { docBlock } from "../../apps/readme.js"
import { writeFiles } from "../../apps/scratch-app.js"
import { firstChunks, gzippedSize } from "./chunks.js"
import { liveTwoYears } from "./dormant-life.js"
import { type Figure, format } from "./figure.js"
import { mainThreadTimes } from "./main-thread.js"

const block = (name: string) => docBlock("docs/dormant.md", `// ${name}`)

const MAIN = `import { createRoot } from "react-dom/client"
  import { amplify } from "./amplify"
  import { Notes } from "./notes"
  globalThis.amplify = amplify
  createRoot(document.querySelector("main")).render(<Notes />)`

const EXAMPLE = { "setup.ts": block("setup.ts"), "notes.tsx": block("notes.tsx"), "main.tsx": MAIN }

const APPS = {
  dormant: { ...EXAMPLE, "amplify.ts": block("amplify.ts") },
  eager: { ...EXAMPLE, "amplify.ts": 'export * from "./setup"' },
  bare: {
    "main.tsx": MAIN,
    "amplify.ts": "export const amplify = undefined",
    "notes.tsx": "export const Notes = () => <button>Save</button>",
  },
}

const build = (folder: string, entry: string, outdir: string, options?: BuildOptions) =>
  buildSync({
    absWorkingDir: folder,
    entryPoints: [entry],
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    logLevel: "error",
    ...options,
    metafile: true,
  }).metafile.outputs

/** Gzipped bytes without React: of the chunks that load with the page, and of all chunks. */
const bytesOf = (folder: string, app: keyof typeof APPS) => {
  const outputs = build(folder, `${app}/notes.tsx`, `sizes/${app}`, { external: ["react", "react-dom"] })
  const total = (chunks: Array<string>) =>
    gzippedSize(chunks.map((chunk) => readFileSync(join(folder, chunk))))
  return { first: total(firstChunks(outputs, `sizes/${app}/notes.js`)), all: total(Object.keys(outputs)) }
}

const bytes = async (folder: string): Promise<Array<Figure>> => {
  const { views, loads, prompts } = await liveTwoYears()
  const { first, all } = bytesOf(folder, "dormant")
  return [
    {
      measure: "Page views that load the engine, in two years at five a day",
      value: (100 * loads) / views,
      unit: "%",
      limit: 5,
      beside: `${loads} of ${format(views)} views, with ${prompts} prompts`,
    },
    {
      measure: "Average for each page view, dormant",
      value: Math.round(first + ((all - first) * loads) / views),
      unit: "B",
      beside: `asleep ${format(first)}; awake, with every chunk ${format(all)}; eager, before it draws a prompt ${format(bytesOf(folder, "eager").first)}`,
    },
  ]
}

const time = async (folder: string): Promise<Figure> => {
  const apps = Object.keys(APPS)
  for (const app of apps) build(folder, `${app}/main.tsx`, `site/${app}`)
  writeFiles(folder, { "site/index.html": '<!doctype html><link rel="icon" href="data:,"><main></main>' })
  const { url, close } = await serveFolder(join(folder, "site"))
  const scripts = apps.map((app) => `/${app}/main.js`)
  const [asleep, eager, bare] = await mainThreadTimes(url, scripts).finally(close)
  return {
    measure: "Main-thread time of a sleeping view, React included",
    value: asleep!,
    unit: "ms",
    beside: `eager ${format(eager!)}; the page without Amplify ${format(bare!)}`,
  }
}

/** `folder` has the web packages and React installed. */
export const dormant = async (folder: string): Promise<Array<Figure>> => {
  for (const [app, files] of Object.entries(APPS)) writeFiles(join(folder, app), files)
  return [...(await bytes(folder)), await time(folder)]
}
