import { Presets, type Rule, Rules } from "@amplify/core"
import { parsePolicy } from "@amplify/core/policy"
import type { SimulateOptions } from "@amplify/simulator"
import fc from "fast-check"
import { expect, it } from "vitest"
import { csvOf, DAY, simulateText, START } from "./files.js"
import { simpleRules } from "./rules.js"

const MINUTE = 60_000

const event = fc.constantFrom("open", "save", "PROMPT_SHOWN", "APP_SESSION_STARTED", "USER_CHOSE_LATER")
const count = fc.integer({ min: 1, max: 3 })
const days = fc.constantFrom(1 / 3, 1, 7, 14)
const simpleRule: fc.Arbitrary<Rule> = fc.oneof(
  ...simpleRules(event, days),
  fc.constant(Rules.rollout(50, "spring")),
)
const rule = fc.oneof(
  { weight: 4, arbitrary: simpleRule },
  fc.tuple(simpleRule, simpleRule).map((rules) => Rules.any(...rules)),
  simpleRule.map((inner) => Rules.not(inner)),
)
const ALWAYS_TRIED: Array<ReadonlyArray<Rule>> = [
  Presets.standard,
  [Rules.minSince("save", 1, "PROMPT_SHOWN")],
  [Rules.minSince("save", 1, "open"), Rules.cooldown("PROMPT_SHOWN", 1)],
  [Rules.event("PROMPT_SHOWN", (record) => (record?.count ?? 0) < 2)],
]
const life = fc.array(
  fc.record({
    gap: fc.constantFrom(0, 0, 1, 30 * MINUTE, DAY / 3, DAY, 7 * DAY, 14 * DAY - 1, 14 * DAY, 61 * DAY),
    event: fc.constantFrom("boom", "open", "open", "save", "save", "save"),
    isUpdate: fc.constantFrom(false, false, false, true),
  }),
  { minLength: 1, maxLength: 30, size: "max" },
)
const asking = fc.constantFrom<Array<Partial<SimulateOptions>>>(
  {},
  { answers: { review: 0.1, feedback: 0.1, decline: 0.1, later: 0.2, never: 0.1 }, laterDays: 5 },
  { flow: "silent" },
  { flow: "survey", answers: { feedback: 0.3, later: 0.2 } },
)

it("gives at each count what the policy with that minCount gives alone", async () => {
  let differing = 0
  const property = fc.asyncProperty(
    fc.array(fc.array(rule, { maxLength: 3 }), { minLength: 8, maxLength: 8 }),
    fc.array(life, { minLength: 12, maxLength: 12 }),
    asking,
    fc.constantFrom("save", "save", "APP_SESSION_STARTED"),
    // An export may hold Amplify's own events too.
    fc.constantFrom("boom", "boom", "boom", "PROMPT_SHOWN"),
    count,
    async (generated, lives, asking, swept, boom, from) => {
      const lines = lives.flatMap((steps, user) => {
        let [at, version] = [START, 1]
        return steps.map(
          ({ gap, event, isUpdate }) =>
            `u${user},${event === "boom" ? boom : event},${(at += gap)},${(version += +isUpdate)}`,
        )
      })
      const run = async (policies: Array<ReadonlyArray<Rule>>, sweep?: SimulateOptions["sweep"]) => {
        const text = ["user,event,time,version", `one,save,${START},1`, ...lines].join("\n")
        const named = policies.map((rules) => ({ name: "generated", rules }))
        const result = await simulateText(text, { ...asking, crashes: ["boom"], policies: named, sweep })
        return [...result.policies]
      }
      const policies = [...ALWAYS_TRIED, ...generated]
      const counts = [0, 1, 2, 3, 4].map((step) => from + step)
      const together = await run(policies, { event: swept, from, to: from + 4 })
      const alone = await run(
        policies.flatMap((rules) => [
          rules,
          ...counts.map((count) => [...rules, Rules.minCount(swept, count)]),
        ]),
      )
      for (const { sweep, sweepReturningUsersAsked, ...rest } of together) {
        const [plain, ...each] = alone.splice(0, counts.length + 1)
        expect(rest).toEqual(plain)
        expect(sweep).toEqual(
          each.map(({ usersAsked, showings }, at) => ({ count: counts[at], usersAsked, showings })),
        )
        expect(sweepReturningUsersAsked).toEqual(each.map(({ returningUsersAsked }) => returningUsersAsked))
        if (new Set(each.map(({ showings }) => showings)).size > 2) differing++
      }
    },
  )
  await fc.assert(property, { seed: 22, numRuns: 8 })
  expect(differing).toBeGreaterThan(40)
})

/** Four users return, with one to four saves. A fifth saves four times in one moment. */
const ROWS = csvOf([
  ...[1, 2, 3, 4].flatMap((saves) => [
    [`u${saves}`, "open", 0] as const,
    ...Array.from({ length: saves }, (_, day) => [`u${saves}`, "save", day + 1] as const),
  ]),
  ...Array.from({ length: 4 }, () => ["once", "save", 0] as const),
])
const policies = [{ name: "once", rules: [Rules.maxCount("PROMPT_SHOWN", 1)] }]
const sweep = { event: "save", from: 1, to: 6 }

it("leaves a user who is asked but never returns out of the share of returning users", async () => {
  expect(await simulateText(ROWS, { policies, sweep })).toMatchObject({
    users: 5,
    returningUsers: 4,
    policies: [{ usersAsked: 5, returningUsersAsked: 4, sweepReturningUsersAsked: [4, 3, 2, 1, 0, 0] }],
  })
})

it("tells one user's life in the same way during a sweep", async () => {
  const rows = csvOf([0, 1, 8, 9, 22, 23, 40, 41].map((day) => ["ann", "save", day] as const))
  const lifeWith = async (options: object) =>
    (await simulateText(rows, { user: "ann", ...options })).policies[0]!.life!
  const life = await lifeWith({ sweep })
  expect(life.filter(({ isAsked }) => isAsked)).toHaveLength(3)
  expect(life).toEqual(await lifeWith({}))
})

it("sweeps from the install time where the export has one", async () => {
  const rows = [0, 1, 2].map((day) => `ann,save,${START + day * DAY},${START - 30 * DAY}`)
  const text = ["user,event,time,since", ...rows].join("\n")
  const { policies } = await simulateText(text, { columns: { install: "since" }, sweep })
  expect(policies[0]!.sweep!.map(({ usersAsked }) => usersAsked)).toEqual([1, 1, 1, 0, 0, 0])
})

it("replaces the policy's own lower minCount in the policy to paste", async () => {
  const own = [{ name: "own", rules: [Rules.minCount("save", 2), Rules.minCount("open", 1)] }]
  const { nearest } = (await simulateText(ROWS, { policies: own, sweep, target: 0.5 })).policies[0]!
  expect(nearest!.rules).toEqual([Rules.minCount("open", 1), Rules.minCount("save", 3)])
})

it.each<[string, ReadonlyArray<Rule>, number]>([
  ["among the counts", [Rules.minCount("save", 3)], 6],
  ["above the counts", [Rules.minCount("save", 3)], 2],
  ["inside `all`", [Rules.all(Rules.minCount("save", 3))], 6],
  ["beside a lower one", [Rules.minCount("save", 3), Rules.minCount("save", 1)], 6],
])("recommends no count below the policy's own minCount, %s", async (_, rules, to) => {
  const options = { policies: [{ name: "own", rules }], sweep: { ...sweep, to }, target: 0.9 }
  const { policies, warnings } = await simulateText(ROWS, options)
  expect(policies[0]!.nearest).toEqual({
    count: 3,
    shareOfReturningAsked: 0.5,
    rules: [Rules.minCount("save", 3)],
    isTargetInRange: false,
    warnings: [expect.stringContaining("Remove the policy's own minCount of 3")],
  })
  expect(warnings).toEqual([
    "The policy “own” has its own minCount of 3, so lower counts of “save” have no effect. Remove that rule to try them.",
  ])
})

it("adds no minCount that another rule makes redundant", async () => {
  const rules = [Rules.minSessions(3)]
  const sessions = { ...sweep, event: "APP_SESSION_STARTED" }
  const result = await simulateText(ROWS, {
    policies: [{ name: "own", rules }],
    sweep: sessions,
    target: 0.75,
  })
  expect(result.policies[0]!.nearest).toMatchObject({ count: 3, rules, isTargetInRange: true, warnings: [] })
})

it("takes a minCount that need not pass for no minimum", async () => {
  const rules = [Rules.any(Rules.minCount("save", 4), Rules.minCount("open", 1))]
  expect(await simulateText(ROWS, { policies: [{ name: "own", rules }], sweep, target: 0.75 })).toMatchObject(
    {
      policies: [{ nearest: { count: 2, rules: [...rules, Rules.minCount("save", 2)] } }],
      warnings: [],
    },
  )
})

it("counts calendar days, and not hours, to tell who returns", async () => {
  const midnight = new Date(2026, 2, 2).getTime()
  const rows = [
    `ann,open,${midnight - 1}`,
    `ann,open,${midnight}`,
    `bob,open,${midnight}`,
    `bob,open,${midnight + DAY - 1}`,
  ]
  expect((await simulateText(["user,event,time", ...rows].join("\n"))).returningUsers).toBe(1)
})

it.each([
  [0.45, 3, 0.5],
  [0.625, 2, 0.75],
  [0.01, 5, 0],
])("finds the count nearest to a target of %d, and the lower of two", async (target, count, share) => {
  const { nearest } = (await simulateText(ROWS, { policies, sweep, target })).policies[0]!
  expect(nearest).toMatchObject({ count, shareOfReturningAsked: share })
  expect(parsePolicy(JSON.stringify(nearest!.rules))).toEqual([
    ...policies[0]!.rules,
    Rules.minCount("save", count),
  ])
})

it.each([
  [{ sweep: { ...sweep, event: "saev" } }, '"saev", which never occurs in the rows. Did you mean "save"?'],
  [{ sweep: { ...sweep, from: 0 } }, "whole numbers from 1 up, and not 0..6"],
  [{ sweep: { ...sweep, to: 2.5 } }, "whole numbers"],
  [{ sweep: { ...sweep, from: 9 } }, "write 6..9"],
  [{ sweep: { ...sweep, to: 1e9 } }, "at most 1000 counts"],
  [{ sweep: "save=1..6" }, "must be like { event"],
  [{ target: 0.15 }, "needs a sweep"],
  [{ sweep, target: 15 }, "a percentage such as 15%"],
  [{ sweep, target: 0.15, user: "once" }, "nobody was seen on more than one day"],
])("refuses %j", async (options, message) => {
  await expect(simulateText(ROWS, options as object)).rejects.toThrow(message)
})
