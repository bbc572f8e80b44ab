// The packed simulator beside DuckDB alone, each in a process of its own, on generated rows.
import { join } from "node:path"
import { writeFiles } from "../../apps/scratch-app.js"
import { run } from "../../workspace/workspace.js"
import { type Figure, format } from "./figure.js"

const CONNECT = `
  import { DuckDBInstance } from "@duckdb/node-api"
  const instance = await DuckDBInstance.create(":memory:", { memory_limit: "700MB", autoinstall_known_extensions: "false" })
  const connection = await instance.connect()`

/** Fifty rows for each user on average, over a year, with twenty event names and in no order. */
const generate = (rows: number) => `${CONNECT}
  await connection.run(\`COPY (
    SELECT 'user-' || hash(i, 1) % ${rows / 50} AS "user", 'event_' || hash(i, 2) % 20 AS event,
      strftime(make_timestamp(1767225600000000 + (hash(i, 3) % 31536000)::BIGINT * 1000000), '%Y-%m-%dT%H:%M:%SZ') AS time
    FROM range(${rows}) rows(i)) TO 'events.csv'\`)`

const DUCKDB_ALONE = `${CONNECT}
  const result = await connection.stream(\`SELECT "user", event, epoch_ms(time)::DOUBLE FROM 'events.csv' ORDER BY "user", time\`)
  let events = 0
  for (let chunk = await result.fetchChunk(); chunk?.rowCount; chunk = await result.fetchChunk())
    events += chunk.getColumns()[0].length`

const simulation = (options: object = {}) => `
  import { simulate } from "@amplify/simulator"
  const { events } = await simulate(${JSON.stringify({ files: ["events.csv"], ...options })})`

/** Few users reach the higher counts of one event in twenty. Nearly all reach ten sessions, which is the most work. */
const SWEPT_EVENTS = ["event_0", "APP_SESSION_STARTED"]

const COST = `
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage()
  console.log(JSON.stringify([events, process.uptime(), maxRSS * 1024 / 1e6, (userCPUTime + systemCPUTime) / 1e6]))`

/** `folder` has the simulator installed. */
export const simulator = (folder: string, sizes: ReadonlyArray<number> = [1e6, 1e7]): Array<Figure> => {
  const execute = (script: string) => {
    writeFiles(folder, { "script.mjs": script })
    return run(process.execPath, [join(folder, "script.mjs")], folder)
  }
  return sizes.flatMap((rows) => {
    const cost = (script: string) => {
      const [events, seconds, megabytes, cpuSeconds] = JSON.parse(execute(`${script}\n${COST}`)) as [
        number,
        number,
        number,
        number,
      ]
      if (events !== rows) throw Error(`${events} of ${rows} rows were read`)
      return { seconds, megabytes, cpuSeconds }
    }
    execute(generate(rows))
    const [alone, ours] = [cost(DUCKDB_ALONE), cost(simulation())]
    return [
      {
        measure: `Simulating ${format(rows)} rows of CSV under the standard preset`,
        value: ours.seconds / alone.seconds,
        unit: "× DuckDB reading, sorting and streaming them",
        beside: `${format(ours.seconds)} s against ${format(alone.seconds)} s`,
      },
      {
        measure: "Its peak memory",
        value: ours.megabytes,
        unit: "MB",
        limit: 1500,
        beside: `DuckDB alone ${format(alone.megabytes)}`,
      },
      ...SWEPT_EVENTS.map((event) => {
        const { seconds, cpuSeconds } = cost(simulation({ sweep: { event, from: 1, to: 10 } }))
        return {
          measure: `Sweeping ten thresholds of ${event}`,
          value: seconds / ours.seconds,
          unit: "× the policy alone",
          beside: `${format(seconds)} s against ${format(ours.seconds)} s; in processor time, ${format(cpuSeconds)} s against ${format(ours.cpuSeconds)} s`,
        }
      }),
    ]
  })
}
