import { readFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT, startProgram } from "@amplify/harness"
import { expect, it } from "vitest"
import { csvOf, saved, simulateText } from "./files.js"

const command = async (...values: Array<string>) => {
  const program = startProgram(
    process.execPath,
    ["--import=tsx", join(import.meta.dirname, "../src/cli.ts"), ...values],
    { cwd: ROOT },
  )
  return { ...(await program.ended), output: program.lines.join("\n") }
}

const ROWS = csvOf(
  [0, 1, 8, 30].flatMap((day) => [["ann", "save", day] as const, ["bob", "open", day] as const]),
)
const policy = (event: string, name = "savers.json") =>
  saved(JSON.stringify([{ rule: "standardDefaults" }, { rule: "minCount", event, count: 4 }]), name)

it("prints the policies side by side", async () => {
  const { code, output } = await command("--policy", "standard", "--policy", policy("save"), saved(ROWS))
  expect(code).toBe(0)
  expect(output).toMatch(
    /standard +savers\nUsers asked +2 +1\nShare of all users +100% +50%\nShare of returning users +100% +50%\nShowings +4 +1\n/,
  )
})

it("prints only JSON with --json, and its warnings beside it", async () => {
  const { output, errors } = await command(
    "--json",
    "--policy",
    policy("sav"),
    "--answers",
    "review=20%",
    saved(ROWS),
  )
  expect(JSON.parse(output)).toMatchObject({
    users: 2,
    events: 8,
    policies: [{ usersAsked: 0, showings: 0 }],
  })
  expect(errors).toContain('Did you mean "save"?')
})

it("flags a target outside the sweep with --json too", async () => {
  const { output, errors } = await command("--json", "--sweep", "save=1..2", "--target", "5%", saved(ROWS))
  expect(JSON.parse(output)).toMatchObject({ policies: [{ nearest: { isTargetInRange: false } }] })
  expect(errors).toContain("Try higher counts")
})

it("keeps names from the file as text, in the terminal and in the page", async () => {
  const name = "<img src=x onerror=alert(1)>\u001b]0;title\u0007"
  const page = saved("", "report.html")
  const { output } = await command(
    "--user",
    "ann",
    "--html",
    page,
    "--policy",
    policy("x", "<b>.json"),
    saved(csvOf([["ann", name, 0]])),
  )
  expect(output).toContain(
    "2026-03-01 12:00  <img src=x onerror=alert(1)>\\u001b]0;title\\u0007\n      waits: ",
  )
  expect(output).not.toContain("\u001b")
  const html = readFileSync(page, "utf8")
  expect(html).toContain("img src=x onerror")
  expect(html).not.toMatch(/<img|<b>|<script|https?:/)
})

it.each([
  [["--polcy", "x"], "Unknown option '--polcy'. See --help"],
  [["--policy", "missing.json"], "The policy missing.json does not exist"],
  [["--html", "events.csv"], "--html must name the page to write, such as report.html, and not events.csv"],
])("refuses %j in one line", async (values, message) => {
  expect(await command(...values, saved(ROWS))).toEqual({
    code: 1,
    output: "",
    errors: `amplify-simulate: ${message}\n`,
  })
})

it("runs the survey preset in the survey flow, where a score ends the asking, and speaks of no store", async () => {
  const rows = saved(csvOf([0, 1, 8, 40, 127, 128].map((day) => ["ann", "save", day] as const)))
  const survey = ["--flow", "survey", "--answers", "feedback=100%", rows]
  const [byDefault, byName] = await Promise.all([
    command(...survey),
    command("--policy", "survey", ...survey),
  ])
  expect(byDefault.output).toMatch(
    /survey\nUsers asked +1\nShare of all users +100%\nShare of returning users +100%\nShowings +2\n/,
  )
  expect(byDefault.output).not.toMatch(/store|review/i)
  expect(byName.output).toBe(byDefault.output)
})

it("refuses a rate of reviews in the survey flow", async () => {
  const simulating = simulateText(ROWS, { flow: "survey", answers: { review: 0.2 } })
  await expect(simulating).rejects.toThrow("A survey asks for no review")
})
