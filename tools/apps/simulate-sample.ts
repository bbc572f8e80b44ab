// Makes up half a year of a notes app, and runs the simulator on it. Further arguments go to the command.
import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { writeFiles } from "./scratch-app.js"
import { ROOT } from "../workspace/workspace.js"

const FOLDER = "dist/sample"
const [USERS, DAYS, DAY] = [3000, 180, 86_400_000]
const START = Date.UTC(2026, 0, 1)

let state = 1
/** The same numbers from 0 to 1 in every run. */
const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647

/** Most users soon leave, and a few stay for months. */
const rowsOf = (user: number): Array<string> => {
  const [loyalty, pace, diligence] = [random() ** 0.35 * 0.97, 1 + random() * 8, random()]
  const rows: Array<string> = []
  let day = random() * DAYS
  do {
    const events = ["app_opened", random() < diligence ? "note_saved" : "note_viewed"]
    if (random() < 0.01) events.push("app_crashed")
    const time = (minute: number) => new Date(START + day * DAY + minute * 60_000).toISOString()
    rows.push(...events.map((event, minute) => `user-${user},${event},${time(minute)}`))
    day -= Math.log(random()) * pace
  } while (day < DAYS && random() < loyalty)
  return rows
}

const standardAnd = (count: number) => [
  { rule: "standardDefaults" },
  { rule: "minCount", event: "note_saved", count },
]

writeFiles(join(ROOT, FOLDER), {
  "events.csv": ["user,event,time", ...Array.from({ length: USERS }, (_, user) => rowsOf(user)).flat()].join(
    "\n",
  ),
  "current.json": standardAnd(1),
  "stricter.json": standardAnd(5),
})

const values = [
  ...["--policy", `${FOLDER}/current.json`, "--policy", `${FOLDER}/stricter.json`],
  ...[
    "--crash",
    "app_crashed",
    "--html",
    `${FOLDER}/report.html`,
    ...process.argv.slice(2),
    `${FOLDER}/events.csv`,
  ],
]
console.error(`amplify-simulate ${values.join(" ")}\n`)
const command = ["--import=tsx", "packages/simulator/src/cli.ts", ...values]
process.exitCode = spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" }).status ?? 1
