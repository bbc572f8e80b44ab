// How the inbox's command reads at 1,000,000 comments and results, beside the same at a tenth of that.
// INBOX_ROWS sets another size.
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { ROOT, startProgram } from "@amplify/harness"
import { run } from "../../workspace/workspace.js"
import { format, median, report } from "./figure.js"
import { fillInbox } from "./inbox-fill.js"

const ROWS = Number(process.env.INBOX_ROWS ?? 1_000_000)
const ROUNDS = 21
const token = crypto.randomUUID()

/** What is read, and the number of comments that the API must give for it. */
const READS: ReadonlyArray<readonly [name: string, path: string, comments?: number]> = [
  ["The list page", "/"],
  ["The results page", "/results"],
  ["All results", "/api/results"],
  ["The list", "/api/comments?", 50],
  ["A rare status", "/api/comments?status=spam", 10],
  ["The oldest version, with a rating", "/api/comments?version=1.0&rating=1", 50],
  ["A common word", "/api/comments?q=crash", 50],
  ["A rare word", "/api/comments?q=zeppelin", 3],
  ["A word that is nowhere", "/api/comments?q=unheard", 0],
  ["A common word, with three filters", "/api/comments?q=crash&status=open&version=1.0&rating=1", 50],
  ["A common word, with a rare status", "/api/comments?q=crash&status=spam", 3],
  ["Two common words that never meet", "/api/comments?q=crash+battery", 0],
]

const send = async (url: string, options?: RequestInit) => {
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" }
  const response = await fetch(url, { headers, ...options })
  if (!response.ok) throw Error(`${url} gave ${response.status}: ${await response.text()}`)
  return response
}

const timeOf = async (work: () => Promise<unknown>) => {
  const start = performance.now()
  await work()
  return performance.now() - start
}

const measureReads = async (small: string, large: string) => {
  for (const [name, path, expected] of READS) {
    const read = async (url: string) => {
      const text = await (await send(url + path + (expected === undefined ? "" : "&limit=50"))).text()
      if (expected !== undefined && JSON.parse(text).comments.length !== expected)
        throw Error(`${path} did not give ${expected} comments`)
    }
    // They take turns, so that both meet the same machine.
    const [atSmall, atLarge]: [Array<number>, Array<number>] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      atSmall.push(await timeOf(() => read(small)))
      atLarge.push(await timeOf(() => read(large)))
    }
    report({
      measure: `${name}, at ${format(ROWS)}`,
      value: median(atLarge),
      unit: "ms",
      beside: `${format(median(atSmall))} ms at ${format(ROWS / 10)}; ${format(median(atLarge) / median(atSmall))} times that`,
    })
  }
}

/** Posts one comment after another until some work ends, and reports how long they took. */
const measurePosts = async (url: string, situation: string, work: Promise<unknown>) => {
  let isWorking = true
  const times: Array<number> = []
  const keepPosting = async () => {
    while (isWorking) {
      const body = { id: crypto.randomUUID(), comment: "Sent meanwhile", createdAt: new Date(), facts: {} }
      times.push(await timeOf(() => send(`${url}/feedback`, { method: "POST", body: JSON.stringify(body) })))
      await setTimeout(20)
    }
  }
  await Promise.all([work.finally(() => (isWorking = false)), keepPosting()])
  times.sort((a, b) => a - b)
  report({
    measure: `A post, ${situation}`,
    value: median(times),
    unit: "ms",
    beside: `99th percentile ${format(times[Math.floor(times.length * 0.99)]!)} ms, longest ${format(times.at(-1)!)} ms, of ${times.length}`,
  })
}

const measureExport = async (url: string) => {
  let lines = 0
  const time = await timeOf(async () => {
    const { body } = await send(`${url}/api/comments.csv?status=all`)
    for await (const chunk of body!) for (let at = -1; (at = chunk.indexOf(10, at + 1)) >= 0;) lines++
  })
  if (lines <= ROWS) throw Error(`The export has only ${lines} lines`)
  report({ measure: `An export of ${format(lines - 1)} comments`, value: time / 1000, unit: "s" })
}

run("nx", ["build", "inbox"])
const folder = mkdtempSync(join(tmpdir(), "amplify-"))
const programs: Array<ReturnType<typeof startProgram>> = []

const startWith = async (rows: number) => {
  const path = join(folder, `${rows}.db`)
  await fillInbox(path, rows)
  report({ measure: `The file at ${format(rows)}`, value: Math.round(statSync(path).size / 1e6), unit: "MB" })
  const values = [
    join(ROOT, "packages/inbox/dist/cli.js"),
    "--port=0",
    "--rate-limit=0",
    `--database=${path}`,
  ]
  const program = startProgram(process.execPath, values, { env: { AMPLIFY_INBOX_TOKEN: token } })
  programs.push(program)
  return { url: await program.url(), pid: program.process.pid }
}

try {
  const [small, large] = [await startWith(ROWS / 10), await startWith(ROWS)]
  await measureReads(small.url, large.url)
  await measurePosts(large.url, "with nothing else going on", setTimeout(3000))
  await measurePosts(large.url, "during an export", measureExport(large.url))
  const erasures: Array<number> = []
  for (let round = 0; round < ROUNDS; round++) {
    const id = `comment-${1e7 + Math.floor((round / ROUNDS) * ROWS)}`
    erasures.push(await timeOf(() => send(`${large.url}/api/comments/${id}`, { method: "DELETE" })))
  }
  report({ measure: "Erasing a comment", value: median(erasures), unit: "ms" })
  if (process.platform === "linux") {
    const peak = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${large.pid}/status`, "utf8"))![1])
    report({
      measure: "Peak memory over all of that",
      value: Math.round(peak * 0.001024),
      unit: "MB",
      limit: 256,
    })
  }
} finally {
  for (const program of programs) program.process.kill()
  await Promise.all(programs.map(({ ended }) => ended))
  rmSync(folder, { recursive: true })
}
