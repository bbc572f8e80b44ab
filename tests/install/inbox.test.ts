// The inbox from its tarball, outside the checkout: the command, and the recipes of docs/inbox.md as they stand.
import { spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { scratchFolder, startProgram } from "@amplify/harness"
import { transformSync } from "esbuild"
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest"
import { clientOf, cookieOf, feedback, TOKEN } from "../../packages/inbox/test/server/client.js"
import { docBlock } from "../../tools/apps/readme.js"
import { install, tarballs, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { SERVE_EXPRESS, SERVE_HONO } from "./listening.js"

const recipe = (containing: string) => docBlock("docs/inbox.md", containing)

const SET_UP = transformSync(
  recipe("createInbox(").replace(
    /^declare const signedInUser.*/m,
    'const signedInUser = ({ headers }) => ({ id: headers.get("x-user"), isAdmin: headers.has("x-admin") })',
  ),
  { loader: "ts" },
).code
const EXPRESS = recipe("express()")

const folder = scratchFolder(afterAll)
const command = join(folder, "node_modules/.bin/amplify-inbox")
const next = join(folder, "node_modules/next/dist/bin/next")

beforeAll(() => {
  writeFiles(folder, {
    "package.json": { private: true, type: "module" },
    "inbox.js": SET_UP,
    "hono.js": recipe("new Hono()") + SERVE_HONO,
    "express.js": EXPRESS + SERVE_EXPRESS,
    "parsers-first.js":
      EXPRESS.replace("express()", "express().use(express.json(), express.urlencoded())") + SERVE_EXPRESS,
    "site/inbox.js": SET_UP,
    "site/app/admin/inbox/[[...path]]/route.js": recipe("inbox as GET"),
  })
  const hosts = ["express@5.3.0", "@hono/node-server@1.19.20", "next@16.5.2", "react@19", "react-dom@19"]
  install(folder, ...tarballs("inbox"), "hono@4.13.27", ...hosts)
})

type Environment = Record<string, string>
const node = (env: Environment, ...values: Array<string>) =>
  startProgram(process.execPath, values, { cwd: folder, env })

const nextJs = (bundler: string) => (env: Environment) => {
  run(process.execPath, [next, "build", "site", bundler], folder, env)
  expect(existsSync(env.AMPLIFY_INBOX_DATABASE)).toBe(false)
  return node(env, next, "start", "site", "--hostname=127.0.0.1", "--port=0")
}

it.each<[string, string, (env: Environment) => ReturnType<typeof startProgram>]>([
  ["the command", "", (env) => startProgram(command, ["--port", "0"], { cwd: folder, env })],
  ["Hono", "/admin/inbox", (env) => node(env, "hono.js")],
  ["Express", "/admin/inbox", (env) => node(env, "express.js")],
  ["Express, after its parsers", "/admin/inbox", (env) => node(env, "parsers-first.js")],
  ["Next.js with webpack", "/admin/inbox", nextJs("--webpack")],
  ["Next.js with Turbopack", "/admin/inbox", nextJs("--turbopack")],
])("receives, guards and shows a comment in %s", async (name, basePath, start) => {
  const program = start({
    AMPLIFY_INBOX_DATABASE: join(scratchFolder(onTestFinished), "inbox.db"),
    AMPLIFY_INBOX_TOKEN: TOKEN,
    NEXT_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
  })
  onTestFinished(async () => {
    program.process.kill("SIGKILL")
    await program.ended
  })
  const url = await program.url()
  const { post, request, api, signIn, comments } = clientOf((path, init) =>
    fetch(url + basePath + path, init),
  )

  const sent = feedback({ id: "a" })
  expect((await post("/feedback", sent, { "x-user": "ann", origin: url })).status).toBe(204)
  expect(await comments()).toMatchObject([{ ...sent, ...(basePath && { user: "ann" }) }])
  expect(await (await api("/api/comments.csv")).text()).toContain(sent.comment)
  expect((await request("/api/comments")).status).toBe(401)
  expect((await request("/api/comments", { headers: { "x-admin": "1" } })).status).toBe(basePath ? 200 : 401)
  expect((await request("/assets/inbox.css")).status).toBe(200)

  const page = await (await request("", { headers: cookieOf(await signIn()) })).text()
  expect(page).toContain(sent.comment)
  expect(page).toContain(`href="${basePath}/results`)
  expect((await api("/api/comments/a", { method: "DELETE" })).status).toBe(204)

  const flood = await Promise.all(Array.from({ length: 60 }, () => post("/feedback", sent)))
  // Next.js does not tell a handler the client's address.
  expect(flood.filter(({ status }) => status === 429)).toHaveLength(name.startsWith("Next.js") ? 0 : 1)
})

const oldNode = process.env
  .PATH!.split(delimiter)
  .map((each) => join(each, "node"))
  .find((path) => /^v(18|20)\./.test(`${spawnSync(path, ["--version"]).stdout}`))

it.skipIf(!oldNode)("says that an old Node is too old", async () => {
  expect(await startProgram(oldNode!, [command], { cwd: folder }).ended).toEqual({
    code: 1,
    errors: expect.stringMatching(/^amplify-inbox needs Node 22\.19 or later, .*\n$/),
  })
})
