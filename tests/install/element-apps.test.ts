// The snippets of docs/element.md, as they stand there, in apps outside the checkout. They share one install.
import { cpSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { scratchFolder, serveFolder } from "@amplify/harness"
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest"
import { docBlock } from "../../tools/apps/readme.js"
import { install, tarballs, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { comeBackAt, newContext, press, visit } from "../browser/chromium.js"

const DAY = 86_400_000
const META = '<meta charset="utf-8"><link rel="icon" href="data:,">'
const HEAD = `<!doctype html>${META}`
const COMPILER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: "preserve",
  moduleResolution: "bundler",
  target: "es2022",
}
const snippet = (containing: string) => docBlock("docs/element.md", containing)
const root = scratchFolder(afterAll)

beforeAll(() => {
  writeFiles(root, { "package.json": { private: true, type: "module" } })
  install(
    root,
    ...tarballs(
      "core",
      "platform-adapters",
      "storage-adapters",
      "collectors-stores",
      "collectors-email",
      "prompt-element",
    ),
    ...["typescript@6.0.3", "vite@8.4.4"],
    ...["vue@3.5.48", "@vitejs/plugin-vue@6.1.2", "vue-tsc@3.4.3"],
    ...["svelte@5.61.1", "@sveltejs/vite-plugin-svelte@7.3.3", "svelte-check@4.8.1"],
    ...["core", "common", "compiler", "compiler-cli", "platform-browser"].map(
      (name) => `@angular/${name}@22.3.4`,
    ),
    ...["@angular/cli@22.3.1", "@angular/build@22.3.1", "rxjs@7.8.2"],
  )
})

const viteApp = (name: string, files: Record<string, string>) => {
  const folder = join(root, name)
  writeFiles(folder, {
    "amplify.ts": snippet("// amplify.ts"),
    "index.html": `${HEAD}<main></main><script type="module" src="/main.js"></script>`,
    "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, noEmit: true } },
    ...files,
  })
  return folder
}

const tool = (folder: string, name: string, ...values: Array<string>) =>
  run(join(root, "node_modules/.bin", name), values, folder)

/** Visits a site on three days, comes back as an eligible user and sends feedback. It gives what the page logged. */
const sendFeedback = async (site: string) => {
  const { url, close } = await serveFolder(site)
  onTestFinished(close)
  const context = await newContext()
  const page = await visit(context, url)
  const logged: Array<string> = []
  page.on("console", (message) => logged.push(message.text()))
  const mails: Array<string> = []
  context.on("request", (request) => request.url().startsWith("mailto:") && mails.push(request.url()))
  const start = Date.now()

  for (const day of [0, 1, 2, 8]) {
    await comeBackAt(page, start + day * DAY)
    expect(await page.evaluate("document.querySelector('amplify-prompt').amplify.flush()")).toBe(true)
    if (day < 8) expect(await page.getByRole("group").count()).toBe(0)
  }
  await press(page, "Not really", "Send feedback")
  await expect.poll(() => mails).toEqual([expect.stringMatching(/^mailto:help@example\.com\?subject=Notes/)])
  await page.getByRole("group", { name: "Thank you for your feedback!" }).waitFor()
  return logged
}

it("a Vue app checks its template, shows the prompt and opens the mail", async () => {
  const folder = viteApp("vue", {
    "App.vue": snippet("prompt-element/vue"),
    "Wrong.vue": '<template>\n<!-- @vue-expect-error -->\n<amplify-prompt :amplify="1" />\n</template>',
    "vite.config.js": snippet("isCustomElement"),
    "main.js": 'import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("main")',
  })
  tool(folder, "vue-tsc")
  tool(folder, "vite", "build")
  expect(await sendFeedback(join(folder, "dist"))).toContain("PROMPT_SHOWN")
})

it("a Svelte app checks its markup, shows the prompt and opens the mail", async () => {
  const folder = viteApp("svelte", {
    "App.svelte": snippet("prompt-element/svelte"),
    "Wrong.svelte": '<script lang="ts"></script><amplify-prompt amplify={1}></amplify-prompt>',
    "svelte.config.js": "export default {}",
    "vite.config.js":
      'import { svelte } from "@sveltejs/vite-plugin-svelte"; export default { plugins: [svelte()] }',
    "main.js":
      'import { mount } from "svelte"; import App from "./App.svelte"; mount(App, { target: document.querySelector("main") })',
  })
  expect(() => tool(folder, "svelte-check", "--output=machine")).toThrow(
    /ERROR "Wrong.svelte".*AmplifyClient.* 1 ERRORS/s,
  )
  tool(folder, "vite", "build")
  expect(await sendFeedback(join(folder, "dist"))).toContain("PROMPT_SHOWN")
})

it("an Angular app checks its template, shows the prompt and opens the mail", async () => {
  const options = { browser: "main.ts", index: "index.html", tsConfig: "tsconfig.json", outputPath: "dist" }
  const folder = join(root, "angular")
  writeFiles(folder, {
    "angular.json": {
      version: 1,
      cli: { analytics: false },
      projects: {
        notes: {
          projectType: "application",
          root: "",
          architect: { build: { builder: "@angular/build:application", options } },
        },
      },
    },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, angularCompilerOptions: { strictTemplates: true } },
    "index.html": `<!doctype html><html><head>${META}</head><body><app-feedback></app-feedback></body></html>`,
    "amplify.ts": snippet("// amplify.ts"),
    "feedback.ts": snippet("CUSTOM_ELEMENTS_SCHEMA"),
    "main.ts":
      'import { bootstrapApplication } from "@angular/platform-browser"; import { Feedback } from "./feedback"; bootstrapApplication(Feedback)',
  })
  tool(folder, "ng", "build")
  expect(await sendFeedback(join(folder, "dist/browser"))).toContain("PROMPT_SHOWN")
})

it("a plain HTML page shows the prompt and opens the mail, with one script that carries Effect's licence", async () => {
  const folder = join(root, "html")
  writeFiles(folder, { "index.html": HEAD + snippet("amplify.min.js") })
  cpSync(
    join(root, "node_modules/@amplify/prompt-element/dist/amplify.min.js"),
    join(folder, "amplify.min.js"),
  )
  expect(readFileSync(join(folder, "amplify.min.js"), "utf8")).toContain(
    readFileSync(join(root, "node_modules/effect/LICENSE"), "utf8"),
  )
  expect(await sendFeedback(folder)).toEqual([])
})
