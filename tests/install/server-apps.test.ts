// The recipes of docs/server.md, as they stand there, in apps outside the checkout and on a real PostgreSQL.
import { join } from "node:path"
import { emptyHistory, encodeHistory } from "@amplify/core/adapter"
import { type Program, ROOT, scratchFolder, startProgram } from "@amplify/harness"
import { remote } from "@amplify/storage-adapters/remote"
import { testApp, testStorage } from "@amplify/testing"
import { transformSync } from "esbuild"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { docBlock } from "../../tools/apps/readme.js"
import { install, tarballs, writeFiles } from "../../tools/apps/scratch-app.js"
import { run } from "../../tools/workspace/workspace.js"
import { SERVE_EXPRESS, SERVE_HONO } from "./listening.js"

const recipe = (containing: string) => docBlock("docs/server.md", containing)
const withoutTypes = (code: string) => transformSync(code, { loader: "ts" }).code

const SET_UP = recipe("createAmplifyServer(").replace(
  /^declare const signedInUser.*/m,
  'const signedInUser = async (request: Request) => request.headers.get("authorization")',
)
const EXPRESS = recipe("express()")

const FILES = {
  "package.json": { private: true, type: "module" },
  "amplify-server.js": withoutTypes(SET_UP),
  "ask-everyone.js": withoutTypes(recipe("askEveryone")),
  "hono.js": recipe("new Hono()") + SERVE_HONO,
  "express.js": EXPRESS + SERVE_EXPRESS,
  "express-parser-first.js":
    EXPRESS.replace("express()", 'express().use(express.json({ limit: "1mb" }))') + SERVE_EXPRESS,
  "site/amplify-server.ts": SET_UP,
  "site/app/api/amplify/route.ts": recipe("handler as GET"),
  "site/tsconfig.json": { compilerOptions: { strict: true, paths: { "@/*": ["./*"] } } },
}

const folder = scratchFolder(afterAll)
const env = { DATABASE_URL: "", NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" }
const next = join(folder, "node_modules/next/dist/bin/next")

beforeAll(async () => {
  writeFiles(folder, FILES)
  install(
    folder,
    ...tarballs("core", "storage-adapters"),
    ...["effect@4.2.1", "@effect/sql-pg@4.2.1", "express@5.3.0", "hono@4.13.27", "@hono/node-server@1.19.20"],
    ...["next@16.5.2", "react@19", "react-dom@19", "typescript@6.0.3", "@types/react@19", "@types/node@24"],
  )
  // It lives until its input is closed.
  const command = ["tools/workspace/with-postgres.ts", "sh", "-c", "echo $DATABASE_URL; cat"]
  const database = startProgram("tsx", command, { cwd: ROOT })
  env.DATABASE_URL = await database.line(/^postgres:/)
  return async () => {
    database.process.stdin!.end()
    await database.ended
  }
})

const startNode = (...values: Array<string>) => startProgram(process.execPath, values, { cwd: folder, env })

describe.each<[string, () => Program]>([
  [
    "Next.js, built with webpack",
    () => {
      run(process.execPath, [next, "build", "site", "--webpack"], folder, env)
      return startNode(next, "start", "site", "--hostname=127.0.0.1", "--port=0")
    },
  ],
  ["Hono", () => startNode("hono.js")],
  ["Express", () => startNode("express.js")],
  ["Express, after express.json()", () => startNode("express-parser-first.js")],
])("%s", (name, start) => {
  let url: string
  beforeAll(async () => {
    const program = start()
    url = `${await program.url()}/api/amplify`
    return async () => {
      program.process.kill("SIGKILL")
      await program.ended
    }
  })

  it("carries an answer from one device to another", async () => {
    const headers = () => ({ authorization: `ann on ${name}` })
    const [phone, laptop] = [1, 2].map(() =>
      testApp({ rules: [] }, { storage: remote({ url, user: "ann", device: testStorage(), headers }) }),
    )
    for (const device of [phone, laptop]) await device.launch()
    expect(await laptop.shouldPrompt()).toBe(true)
    await phone.prompt()
    await phone.answer("never")
    expect([await laptop.shouldPrompt(), phone.errors, laptop.errors]).toEqual([false, [], []])
    for (const device of [phone, laptop]) await device.close()
  })

  it("answers with the protocol's statuses", async () => {
    const headers = { authorization: `bob on ${name}`, "content-type": "application/json" }
    const send = async (init: RequestInit, query = "") => {
      const response = await fetch(`${url}?namespace=default${query}`, { headers, ...init })
      await response.arrayBuffer()
      return response
    }
    const put = (history: unknown) =>
      send({ method: "PUT", body: JSON.stringify({ revision: null, history }) })
    // Longer than express.json() takes by default.
    const history = encodeHistory(emptyHistory()).padEnd(200_000)
    const responses = [
      await send({}),
      await put(history),
      await put(history),
      await put(5),
      await send({ headers: {} }),
      await send({ method: "POST" }),
      await send({}, "&owner=another"),
      await put("no history"),
      await put("x".repeat(1_000_000)),
    ]
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 409, 400, 401, 405, 412, 422, 413])
    expect(responses[0].headers.get("cache-control")).toBe("no-store")
  })
})

it("the job mails each ready user once, eight at a time, and goes on after a mail fails", () => {
  const script = `
    import { server } from "./amplify-server.js"
    import { askEveryone } from "./ask-everyone.js"

    const users = Array.from({ length: 300 }, (_, index) => "user-" + index)
    const ready = users.filter((_, index) => index % 3 === 0)
    for (const user of ready) await server.track(user, "order_delivered")

    const mailed = []
    const allBusy = Promise.withResolvers()
    let [sending, most] = [0, 0]
    const sendMail = async (user) => {
      mailed.push(user)
      most = Math.max(most, ++sending)
      // A read that queues behind whatever else the job has started lets a ninth mail show.
      if (sending === 8) server.history(user).then(allBusy.resolve)
      await allBusy.promise
      sending--
      if (user === "user-30") throw Error("The mailbox is full")
    }
    await askEveryone(users, sendMail)
    await askEveryone(ReadableStream.from(users), sendMail)
    await server.dispose()
    console.log(JSON.stringify({ most, mailed: mailed.sort(), ready: ready.sort() }))`
  const { most, mailed, ready } = JSON.parse(
    run(process.execPath, ["--input-type=module", "-e", script], folder, env),
  )
  expect([most, mailed.length, mailed]).toEqual([8, 100, ready])
})
