import { Presets, Rules } from "@amplify/core"
import { parsePolicy } from "@amplify/core/policy"
import { simulate } from "@amplify/simulator"
import { expect, it } from "vitest"
import { commandFrom } from "../src/command/arguments.js"
import { pageReport } from "../src/report/page.js"
import { terminalReport } from "../src/report/terminal.js"
import { csvOf, saved } from "./files.js"

const ROWS = csvOf([
  ...[0, 1, 8, 9, 30].map((day) => ["ann", "<i>save", day] as const),
  ...[0, 1, 8].map((day) => ["bob", "<i>save", day] as const),
  ...[0, 1, 2].map((day) => ["cy", "open", day] as const),
  ["dee", "open", 0],
])

const reports = async (...flags: Array<string>) => {
  const result = await simulate(commandFrom([...flags, saved(ROWS)])!.options)
  return { terminal: terminalReport(result), page: pageReport(result) }
}
const policy = (name: string, ...rules: Array<object>) => [
  "--policy",
  saved(JSON.stringify(rules), `${name}.json`),
]

it("prints a sweep's table and the policy to paste, and draws the curve", async () => {
  const { terminal, page } = await reports("--sweep", "<i>save=3..6", "--target", "30%")
  expect(terminal).toMatch(/Share of all users +50%\nShare of returning users +66.7%\n/)
  expect(terminal).toMatch(
    /\n +3 +2 +50% +66.7% +3\n +4 +1 +25% +33.3% +2\n +5 +1 +25% +33.3% +1\n +6 +0 +0% +0% +0\n/,
  )
  expect(terminal).toContain("a minCount of 4 for “<i>save”, which asks 33.3%. The policy")
  const pasted = /^\{$.*^\}$/ms.exec(terminal)![0]
  expect(pasted).toContain("standardDefaults")
  expect(parsePolicy(pasted)).toEqual([...Presets.standard, Rules.minCount("<i>save", 4)])
  expect(page).toContain("<title>4: 33.3%</title>")
  expect(page).toContain('<tr class="chosen"><th scope="row">4<')
  expect(page).not.toMatch(/<i>|NaN|undefined/)
})

it.each([
  ["1..3", "5%", "try higher counts"],
  ["4..5", "90%", "try lower counts"],
  ["1..5", "90%", "loosen another rule"],
])("says when the sweep %s cannot reach %s", async (range, target, advice) => {
  expect((await reports("--sweep", `<i>save=${range}`, "--target", target)).terminal).toContain(advice)
})

it("ranks the rules by the users that removing each would add", async () => {
  // The first two are in the way of more users, but never alone.
  const rules = [Rules.minSessions(2), Rules.installCooldown(3), Rules.maxCount("<i>save", 2)]
  const { terminal, page } = await reports(
    ...policy("own", ...rules, Rules.minCount("APP_SESSION_STARTED", 3)),
  )
  expect(terminal).toMatch(
    /removing it adds +in the way\n.*fewer than 2 times +2 +2\n.*since the install +1 +2\n/,
  )
  expect(page).toMatch(/Removing it adds.*?<th scope="row">[^\n]*fewer than 2 times/s)
})

it("says how the policies differ", async () => {
  const rules = [
    ...Presets.standard.filter(({ rule }) => rule !== "installCooldown"),
    Rules.minCount("open", 1),
  ]
  for (const report of Object.values(await reports("--policy", "standard", ...policy("own", ...rules)))) {
    expect(report).toContain("Compared with standard, own asks 1 fewer user, with 2 fewer showings.")
    expect(report).toContain("Adds the rule: “open” at least once")
    expect(report).toContain("Drops the rule: 7 days since the install")
  }
})

it("calls answers assumed, and no forecast", async () => {
  for (const report of Object.values(await reports("--answers", "review=100%")))
    expect(report).toMatch(/(?=.*Assumed: review)(?=.*not a forecast)/s)
  expect((await reports()).page).not.toContain("forecast")
})

it.each([
  [["--sweep", "save"], '--sweep must be like purchase=1..10, and not "save"'],
  [["--sweep", "save=1-10"], "--sweep must be like"],
  [["--sweep", "a=1..2", "--sweep", "b=1..2"], "one event in a run"],
  [["--target", "most"], '--target must be like 15%, and not "most"'],
])("refuses %j", (flags, message) => {
  expect(() => commandFrom([...flags, "events.csv"])).toThrow(message)
})
