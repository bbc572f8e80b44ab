import { Presets, Rules } from "@amplify/core"
import { expect, it } from "vitest"
import { csvOf, DAY, simulateText, START } from "./files.js"

const ROWS = csvOf([
  ...[0, 1, 8, 9, 30].map((day) => ["ann", "save", day] as const),
  ...[0, 1, 2].map((day) => ["bob", "save", day] as const),
  ...[0, 10].map((day) => ["cy", "open", day] as const),
  ["dee", "open", 0],
])

it("runs the standard preset by default, and says whom it asks and what held the others back", async () => {
  const result = await simulateText(ROWS)
  expect(result).toMatchObject({
    users: 4,
    events: 11,
    period: { from: START, to: START + 30 * DAY },
    warnings: [],
  })
  expect(result.assumptions.join()).toContain("users from before the export look new")
  expect(result.policies).toMatchObject([
    {
      name: "standard",
      usersAsked: 1,
      shareAsked: 0.25,
      showings: 2,
      showingsPerUserAsked: 2,
      usersByShowings: [3, 0, 1],
      daysUntilFirst: { median: 8 },
      showingsByDate: { "2026-03-09": 1, "2026-03-31": 1 },
    },
  ])
  const obstacles = result.policies[0]!.obstacles.map(({ rule, users, onlyFor }) => [
    rule.rule,
    users,
    onlyFor,
  ])
  expect(obstacles.sort()).toEqual([
    ["installCooldown", 2, 1],
    ["minSessions", 2, 1],
  ])
})

it("compares policies, and warns of an event that the file never mentions", async () => {
  const { policies, warnings } = await simulateText(ROWS, {
    policies: [
      { name: "everyone", rules: [Rules.maxCount("PROMPT_SHOWN", 1)] },
      { name: "typo", rules: [...Presets.standard, Rules.any(Rules.minCount("saev", 1))] },
      { name: "custom", rules: [Rules.event("open", (record) => record?.count === 2)] },
    ],
  })
  expect(policies.map(({ usersAsked, showings }) => [usersAsked, showings])).toEqual([
    [4, 4],
    [0, 0],
    [1, 1],
  ])
  expect(warnings).toEqual([
    'The policy “typo” has a rule about "saev", which the file never mentions. Did you mean "save"?',
  ])
})

it("says why a policy that needs reviews asks nobody in the survey flow", async () => {
  const policies = [
    { name: "mine", rules: [Rules.all(...Presets.standard)] },
    { name: "either", rules: [Rules.any(Rules.collectorAvailable("positive"), Rules.minSessions(3))] },
    { name: "survey", rules: Presets.survey },
  ]
  expect((await simulateText(ROWS, { policies, flow: "survey" })).warnings).toEqual([
    expect.stringMatching(/“mine” can ask nobody in the survey flow.*--policy survey.*surveyDefaults/),
  ])
  expect((await simulateText(ROWS, { policies })).warnings).toEqual([])
})

it("draws answers and rollouts from the seed, at the given rates", async () => {
  const crowd = csvOf(Array.from({ length: 4000 }, (_, index) => [`user ${index}`, "open", 0] as const))
  const policies = [{ name: "half", rules: [Rules.rollout(50, "spring")] }]
  const run = async (seed: number) =>
    (await simulateText(crowd, { policies, seed, answers: { review: 0.2, never: 0.1 } })).policies[0]!
  const first = await run(1)
  expect(await run(1)).toEqual(first)
  expect(await run(2)).not.toEqual(first)
  expect(first.shareAsked).toBeCloseTo(0.5, 1)
  expect(first.answers.review / first.showings).toBeCloseTo(0.2, 1)
  expect(first.answers.never / first.showings).toBeCloseTo(0.1, 1)
})

it.each([
  [{ files: [] }, "at least one file"],
  [{ files: ["missing.csv"] }, "missing.csv does not exist"],
  [{ crash: ["boom"] }, '"crash" is no option. Did you mean "crashes"?'],
  [{ columns: { user: "nope" } }, 'has no column "nope" for --user-column'],
  [{ user: "nobody" }, 'No row belongs to the user "nobody"'],
  [{ answers: { review: 0.7, later: 0.7 } }, "add up to more"],
  [{ answers: { review: 20 } }, "from 0 to 1"],
  [{ flow: "silent", answers: { review: 0.2 } }, "takes no answer rates"],
  [{ flow: "loud" }, "flow must be one of"],
  [{ policies: [{ name: "bad", rules: [Rules.minSessions(0)] }] }, "rules[0].count"],
  [{ policies: [{ name: "slow", rules: [Rules.custom("later", async () => true)] }] }, "answer at once"],
])("refuses %j", async (options, message) => {
  await expect(simulateText(ROWS, options as object)).rejects.toThrow(message)
})
