// docs/getting-started.md, step by step, in a folder outside the checkout.
import { join } from "node:path"
import { scratchFolder, startProgram } from "@amplify/harness"
import { expect, it, onTestFinished } from "vitest"
import { docBlock } from "../../tools/apps/readme.js"
import { installAmplify, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { comeBackAt, newContext, press, visit } from "../browser/chromium.js"

const block = (containing: string) => docBlock("docs/getting-started.md", containing)

const COMMENT = "The <b>Save</b> button is hard to find"
const DAY = 86_400_000

/** Leaves a command running, and gives the address in the first line of its output that matches. */
const start = (folder: string, command: string, line?: RegExp) => {
  const program = startProgram("bash", ["-c", command], {
    cwd: folder,
    detached: true,
    env: { NO_COLOR: "1" },
  })
  onTestFinished(() => void process.kill(-program.process.pid!))
  return program.url(line)
}

const startVite = (folder: string, command: string) => start(folder, `${command.trim()} -- --host 127.0.0.1`)

it("takes a newcomer from an empty app to a comment in the inbox", async () => {
  const home = scratchFolder(onTestFinished)
  const app = join(home, "my-app")
  run("bash", ["-ec", block("npm create").replace("@latest", "@9.4.1")], home, {
    npm_config_yes: "true",
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  })
  // The checkout stands for the guide's clone, which would have to build its tarballs first.
  installAmplify(app, .../install\.js (.*)/.exec(block("install.js"))![1]!.split(" "))

  const signIn = await start(app, `${block("npx amplify-inbox").trim()} --port 0`, /^Sign in:/)
  for (const name of ["setup.ts", "amplify.ts", "App.tsx"]) {
    writeFiles(join(app, "src"), {
      [name]: block(`// ${name}`).replace("http://127.0.0.1:8787", new URL(signIn).origin),
    })
  }

  const context = await newContext()
  context.setDefaultTimeout(60_000)
  const inbox = await visit(context, signIn)
  const page = await visit(context, await startVite(app, block("npm run dev")))
  const question = "How would you rate the app?"
  await page.getByText(question).first().waitFor()
  await press(page, "4 of 5 stars")
  await page.getByRole("textbox").fill(COMMENT)
  await press(page, "Send")
  await page.getByText("Thank you for your feedback!").first().waitFor()

  await inbox.reload()
  expect(await inbox.getByRole("main").innerText()).toContain(COMMENT)
  const api = async (path: string) => (await context.request.get(new URL(path, signIn).href)).json()
  expect(await api("/api/comments")).toMatchObject({ comments: [{ comment: COMMENT, rating: 4 }] })
  await expect.poll(() => api("/api/results")).toMatchObject({ shown: 1, answered: 1 })
  await page.reload()
  await page.getByText(question).first().waitFor()

  // The production build type-checks, and asks after a week, three sessions and three notes.
  // Vitest sets NODE_ENV, with which Vite would make a development build.
  run("npm", ["run", "build"], app, { NODE_ENV: "production" })
  const shipped = await visit(await newContext(), await startVite(app, "npm run preview"))
  const firstVisit = Date.now()
  for (const day of [0, 1, 2]) {
    await comeBackAt(shipped, firstVisit + day * DAY)
    await press(shipped, "Save a note")
    expect(await shipped.getByText(question).count()).toBe(0)
  }
  await comeBackAt(shipped, firstVisit + 8 * DAY)
  await shipped.getByText(question).first().waitFor()
})
