// Serves a dormant page for each renderer, split as an app's bundler splits it, under a strict CSP.
import { join } from "node:path"
import { ROOT, scratchFolder, serveFolder } from "@amplify/harness"
import { build, type Plugin } from "esbuild"
import { afterAll } from "vitest"
import { writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"

export const folder = scratchFolder(afterAll)

/** Does for the sources what the packages' `imports` do for the published files. */
const lazyPrompt: Plugin = {
  name: "lazy-prompt",
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^\.\/prompt\.js$/ }, ({ resolveDir, kind }) =>
      resolve("./lazy-prompt.js", { resolveDir, kind }),
    ),
}

for (const page of ["dormant-react.tsx", "dormant-element.ts"]) {
  await build({
    entryPoints: [join(import.meta.dirname, "pages", page)],
    outdir: folder,
    bundle: true,
    splitting: true,
    format: "esm",
    tsconfig: join(ROOT, "tsconfig.json"),
    plugins: [lazyPrompt],
    logLevel: "error",
  })
}
run(
  join(ROOT, "node_modules/.bin/tsx"),
  [join(ROOT, "tools/build/standalone.ts"), folder],
  join(ROOT, "packages/prompt-element"),
)

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="/icon">
  <meta http-equiv="content-security-policy" content="default-src 'self'; require-trusted-types-for 'script'">`
const ELEMENT = "<amplify-prompt></amplify-prompt><button>Feedback</button>"

writeFiles(folder, {
  icon: "",
  "away.html": HEAD,
  "react.html": `${HEAD}<main></main><script type="module" src="/dormant-react.js"></script>`,
  "element.html": `${HEAD}${ELEMENT}<script type="module" src="/dormant-element.js"></script>`,
  "script.html": `${HEAD}${ELEMENT}<script src="/amplify-dormant.min.js"></script><script src="/site.js"></script>`,
  "site.js": `
    const amplify = dormantAmplify((Amplify) =>
      Amplify.createAmplify({
        platform: Amplify.browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
        storage: Amplify.indexedDb(),
        positive: [Amplify.reviewUrl({ url: "https://example.com/review" })],
        critical: [Amplify.http({ url: "/api" })],
      }),
    )
    document.querySelector("button").onclick = () => amplify.open("critical")`,
})

const site = await serveFolder(folder)
afterAll(site.close)
export const { url } = site
