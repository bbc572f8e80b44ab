// How fast the inbox's command takes comments, beside a bare server that commits one row for each request.
import { mkdtempSync, rmSync } from "node:fs"
import { Agent, request } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { ROOT, startProgram } from "@amplify/harness"
import { run } from "../../workspace/workspace.js"
import { format, median, report } from "./figure.js"

const CLIENTS = 50
const ROUNDS = 5
const ROUND_MS = 2000

const BARE_SERVER = `
  const database = new (require("node:sqlite").DatabaseSync)(process.argv[1])
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE comments (id TEXT PRIMARY KEY, body TEXT)")
  const insert = database.prepare("INSERT OR IGNORE INTO comments VALUES (?, ?)")
  const server = require("node:http").createServer({ keepAliveTimeout: 65000 }, (request, response) => {
    let body = ""
    request.setEncoding("utf8").on("data", (chunk) => (body += chunk)).on("end", () => {
      insert.run(JSON.parse(body).id, body)
      response.writeHead(204).end()
    })
  })
  server.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port))`

const agent = new Agent({ keepAlive: true })

const newComment = () =>
  JSON.stringify({
    id: crypto.randomUUID(),
    comment: `The export of note ${Math.floor(Math.random() * 1e5)} stops halfway when my phone is offline`,
    rating: 2,
    outlet: "critical",
    namespace: "default",
    createdAt: new Date().toISOString(),
    facts: {
      app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" },
      os: "android",
      stores: [],
    },
  })

const post = (url: string) =>
  new Promise<void>((resolve, reject) => {
    request(url, { method: "POST", agent, headers: { "content-type": "application/json" } }, (response) =>
      response
        .resume()
        .on("end", () => (response.statusCode === 204 ? resolve() : reject(Error(`${response.statusCode}`)))),
    )
      .on("error", reject)
      .end(newComment())
  })

const commentsPerSecond = async (url: string) => {
  const start = performance.now()
  let count = 0
  const keepPosting = async () => {
    for (; performance.now() - start < ROUND_MS; count++) await post(url)
  }
  await Promise.all(Array.from({ length: CLIENTS }, keepPosting))
  return (count * 1000) / (performance.now() - start)
}

run("nx", ["build", "inbox"])
const folder = mkdtempSync(join(tmpdir(), "amplify-"))
const command = join(ROOT, "packages/inbox/dist/cli.js")
const programs = [
  // The rate limit does its counting, and is too high to be reached.
  [command, "--port=0", "--rate-limit=100000000", `--database=${join(folder, "inbox.db")}`],
  ["-e", BARE_SERVER, join(folder, "bare.db")],
].map((values) => startProgram(process.execPath, values))

try {
  const urls = await Promise.all(programs.map((program) => program.url()))
  const servers = urls.map((url) => ({ url: `${url}/feedback`, rates: [] as Array<number> }))
  // They take turns, so that both meet the same machine. The first round warms them up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { url, rates } of servers) rates.push(await commentsPerSecond(url))
  }
  const [inbox = 0, bare = 0] = servers.map(({ rates }) => median(rates.slice(1)))
  report({
    measure: `The inbox, taking comments from ${CLIENTS} clients`,
    value: Math.round(inbox),
    unit: "a second",
    beside: `a bare node:http server takes ${format(Math.round(bare))}; the inbox is ${format(inbox / bare)} times as fast`,
  })
} finally {
  agent.destroy()
  for (const program of programs) program.process.kill()
  await Promise.all(programs.map(({ ended }) => ended))
  rmSync(folder, { recursive: true })
}
