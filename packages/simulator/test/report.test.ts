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
  expect(terminal).toContain("a minCount of 4 for “<i>save”. That asks 33.3% of returning users")
  const pasted = /^\{$.*^\}$/ms.exec(terminal)![0]
  expect(pasted).toContain("standardDefaults")
  expect(parsePolicy(pasted)).toEqual([...Presets.standard, Rules.minCount("<i>save", 4)])
  expect(page).toContain("<title>4: 33.3%</title>")
  expect(page).toContain('<tr class="chosen"><th scope="row">4<')
  expect(page).not.toMatch(/<i>|NaN|undefined/)
})

it("puts the answer first, says where the policy goes, and sets the rest apart", async () => {
  const { terminal, page } = await reports("--sweep", "<i>save=3..6", "--target", "30%")
  for (const report of [terminal, page])
    expect(report).toMatch(
      /a minCount of 4.*Save this as policy\.json.*@amplify\/core\/policy.*rules: parsePolicy\(policy\).*as it is now, with no minCount.*Share of all users/s,
    )
  expect(page.match(/(?<=class="headline">)\S+/g)).toEqual(["4", "33.3%", "50%", "66.7%"])
  expect(page).toMatch(/class="mark" x="33.33%"[^>]*>4 → 33.3%</)
})

it("says to keep a policy whose own minCount is the nearest", async () => {
  const own = policy("own", Rules.minCount("<i>save", 4))
  expect((await reports(...own, "--sweep", "<i>save=1..6", "--target", "90%")).terminal).toContain(
    "Keep the policy “own” as it is, with its minCount of 4",
  )
})

it("shows the median and the range around it with the same precision", async () => {
  const files = [saved(csvOf([0, 1, 9.4].map((day) => ["ann", "open", day])))]
  expect(terminalReport(await simulate({ files }))).toMatch(/median +9\.4\n.* 9\.4–9\.4\n/)
})

it("labels what it shows", async () => {
  const { terminal, page } = await reports()
  expect(terminal).toContain('\n  Columns: user from "user"')
  expect(terminal).toMatch(/“Removing it adds” is .*\n“In the way” is /)
  expect(page).not.toContain("Side by side")
  expect((await reports("--user", "ann")).terminal).toContain("Commonest events, among all users: ")
})

it.each([
  ["1..3", "5%", "Try higher counts"],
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
    expect(report).toContain(
      "Compared with “standard”, the policy “own” asks 1 fewer user, with 2 fewer showings.",
    )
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
  [["--target", "150%"], "--target must be above 0% and at most 100%, and not 150%"],
  [["--answers", "review=150%"], "--answers takes rates of at most 100%"],
  [["--policy", "standrd"], 'Did you mean "standard"?'],
  [["--target", "most"], '--target must be like 15%, and not "most"'],
])("refuses %j", (flags, message) => {
  expect(() => commandFrom([...flags, "events.csv"])).toThrow(message)
})
