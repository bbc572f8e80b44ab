// A server's decision time and memory as the number of stored users grows.
import { createAmplifyServer } from "@amplify/core/server"
import { postgres } from "@amplify/storage-adapters/postgres"
import { run } from "../../workspace/workspace.js"
import { format, median, report } from "./figure.js"
import { APP } from "./instance.js"

const url = process.env.DATABASE_URL!
const server = createAmplifyServer({ app: APP, storage: postgres({ url }), onError: console.error })
for (let count = 0; count < 100; count++) await server.track("0", `event ${count % 10}`)

let stored = 1
let first: number | undefined
for (const users of [10_000, 100_000]) {
  // Each user gets a copy of the first one's rows.
  const copy = `INSERT INTO amplify (key, document)
    SELECT replace(key, '/users/0/', '/users/' || n || '/'), document FROM amplify, generate_series(${stored}, ${users - 1}) n
    WHERE key LIKE 'amplify/users/0/%'`
  run("psql", [url, "-c", copy, "-c", "VACUUM ANALYZE amplify", "-c", "CHECKPOINT"])
  stored = users
  if (!(await server.history(`${users - 1}`))?.events["event 0"])
    throw Error("The copied users cannot be read")

  const times: Array<number> = []
  for (let count = 0; count < 20_000; count++) {
    const start = performance.now()
    await server.shouldPrompt(`${(count * 7919) % users}`)
    times.push(performance.now() - start)
  }
  // The first half warms up.
  const measured = times.slice(10_000).sort((a, b) => a - b)
  first ??= median(measured)
  gc!()
  report({
    measure: `A decision among ${format(users)} stored users`,
    value: median(measured) * 1000,
    unit: "µs (median)",
    beside: `${format(median(measured) / first)} × the first; 99th percentile ${format(measured[9900]! * 1000)} µs; heap ${format(process.memoryUsage().heapUsed / 1e6)} MB`,
  })
}
await server.dispose()
