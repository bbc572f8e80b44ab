// The README's example, as it stands there, in apps outside the checkout.
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT, scratchFolder, startProgram } from "@amplify/harness"
import { transformSync } from "esbuild"
import { type BrowserContextOptions, devices } from "playwright-core"
import { expect, it, onTestFinished } from "vitest"
import { readmeBlock } from "../../tools/apps/readme.js"
import { install, tarballs, WEB_PACKAGES, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { comeBackAt, newContext, press, visit } from "../browser/chromium.js"

const EXAMPLE = readmeBlock("createAmplify(")
const DAY = 86_400_000

const appWith = (files: Record<string, string | object>, ...dependencies: Array<string>) => {
  const folder = scratchFolder(onTestFinished)
  writeFiles(folder, { "package.json": { private: true, type: "module" }, ...files })
  install(folder, ...tarballs(...WEB_PACKAGES), ...dependencies)
  return folder
}

const react = (major: number) => [
  "typescript@6.0.3",
  ...["react", "react-dom", "@types/react", "@types/react-dom"].map((name) => `${name}@${major}`),
]

/** Chromium takes on their user agents and screens. */
const DEVICES = ["iPhone 15", "Desktop Safari", "Pixel 7"].map((name) => devices[name])

/** Uses the app on three days, reloads as an eligible user, and leaves a review. */
const leaveReview = async (url: string, device?: BrowserContextOptions) => {
  const context = await newContext(device)
  await context.route("**/favicon.ico", (route) => route.fulfill({ body: "" }))
  const page = await visit(context, url)
  const start = Date.now()

  for (const day of [0, 1, 2, 8]) {
    await comeBackAt(page, start + day * DAY)
    await page.waitForFunction("window.amplify")
    if (day === 8) break
    await press(page, "Save")
    expect([await page.evaluate("amplify.flush()"), await page.getByRole("group").count()]).toEqual([true, 0])
  }
  await press(page, "Yes, I am", "Leave a review", "Close")
  await expect.poll(() => context.intercepted).toEqual(["https://example.com/review"])
  expect(await page.evaluate("amplify.history()")).toMatchObject({
    events: { note_saved: { count: 3 }, PROMPT_SHOWN: { count: 1 } },
  })
  await page.reload()
  await page.waitForFunction("window.amplify")
  expect(await page.evaluate("amplify.shouldPrompt()")).toBe(false)
}

/** Starts the app's own server, and gives its address. */
const serveApp = (folder: string, ...serve: Array<string>) => {
  const server = startProgram("npx", serve, { cwd: folder, detached: true, env: { NO_COLOR: "1" } })
  onTestFinished(() => void process.kill(-server.process.pid!))
  return server.url()
}

const SCREEN = `"use client"
  import { useEffect } from "react"
  import { amplify, Notes } from "./notes"
  export default function Screen() {
    useEffect(() => void Object.assign(window, { amplify }), [])
    return <Notes />
  }`

it.each([18, 19])("type-checks, builds with Vite and runs on React %i", async (major) => {
  const folder = appWith(
    {
      "notes.tsx": EXAMPLE,
      "screen.tsx": SCREEN,
      "main.tsx": `import { StrictMode } from "react"
        import { createRoot } from "react-dom/client"
        import Screen from "./screen"
        createRoot(document.querySelector("main")!).render(<StrictMode><Screen /></StrictMode>)`,
      "index.html":
        '<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="/main.tsx"></script>',
      "tsconfig.json": {
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          jsx: "react-jsx",
          module: "preserve",
        },
      },
    },
    "vite@8.4.4",
    ...react(major),
  )
  run("npx", ["tsc"], folder)
  run("npx", ["vite", "build"], folder)
  const url = await serveApp(folder, "vite", "preview", "--host=127.0.0.1", "--port=0")
  await leaveReview(url)
  if (major === 19) for (const device of DEVICES) await leaveReview(url, device)
})

it("builds with the Next.js App Router, hydrates without a mismatch and runs", async () => {
  const folder = appWith(
    {
      "app/notes.tsx": EXAMPLE,
      "app/page.tsx": SCREEN,
      "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
        return <html lang="en"><head><link rel="icon" href="data:," /></head><body>{children}</body></html>
      }`,
    },
    "next@16.5.2",
    "@types/node@24",
    ...react(19),
  )
  run("npx", ["next", "build"], folder)
  await leaveReview(await serveApp(folder, "next", "start", "--hostname=127.0.0.1", "--port=0"))
})

it("the testing kit runs the documented example under Jest, with the documented settings", () => {
  const folder = scratchFolder(onTestFinished)
  const example = (name: string) => readFileSync(join(ROOT, "packages/testing/test/examples", name), "utf8")
  writeFiles(folder, {
    "package.json": { type: "module", jest: { transform: {} } },
    "rate-us.js": transformSync(example("rate-us.ts"), { loader: "ts" }).code,
    "cases.test.js": example("cases.jest.js"),
  })
  install(folder, "jest@30.5.2", ...tarballs("core", "collectors-play", "testing"))
  const { numPassedTests } = JSON.parse(
    run("npx", ["jest", "--json"], folder, { NODE_OPTIONS: "--experimental-vm-modules" }),
  )
  expect(numPassedTests).toBe(1)
  expect(
    readdirSync(join(folder, "node_modules")).filter((name) => name === "react" || name === "vitest"),
  ).toEqual([])
})

it("a CommonJS app compiles under node16, and passes a screen test under Jest with jsdom and fake timers", () => {
  const folder = appWith(
    {
      "package.json": { private: true, jest: { testEnvironment: "jsdom", roots: ["out"] } },
      "tsconfig.json": {
        compilerOptions: {
          strict: true,
          skipLibCheck: true,
          jsx: "react-jsx",
          module: "node16",
          outDir: "out",
          types: ["jest"],
        },
      },
      "notes.tsx": EXAMPLE,
      "notes.test.tsx": `import { FeedbackPrompt } from "@amplify/prompt-react"
        import { testApp } from "@amplify/testing"
        import "@amplify/testing/jest"
        import { amplifyWrapper } from "@amplify/testing/react"
        import { fireEvent, render, screen } from "@testing-library/react"
        import { amplify, Notes } from "./notes"

        test("the screen renders", async () => {
          render(<Notes />)
          fireEvent.click(screen.getByText("Save"))
          await amplify.dispose()
        })

        test("the kit shows the prompt", async () => {
          jest.useFakeTimers()
          // @ts-expect-error -- The types are real, and not \`any\`.
          expect(() => testApp({}, { storage: "memory" })).toThrow("must be one layer")
          const app = testApp({ rules: [] })
          await expect(app).toPrompt()
          render(<FeedbackPrompt />, { wrapper: amplifyWrapper(app) })
          await app.idle()
          screen.getByText("Enjoying the app?")
        })`,
    },
    ...tarballs("testing"),
    ...react(19),
    ...["jest", "jest-environment-jsdom", "@types/jest"].map((name) => `${name}@30`),
    "@testing-library/react@16",
    "@testing-library/dom@10",
  )
  run("npx", ["tsc"], folder)
  expect(JSON.parse(run("npx", ["jest", "--json"], folder)).numPassedTests).toBe(2)
})
