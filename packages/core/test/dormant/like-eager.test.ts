import { type Answer, Presets, type Rule, Rules } from "@amplify/core"
import fc from "fast-check"
import { expect, it } from "vitest"
import { DAY, HOUR, MINUTE, newSite } from "./site.js"

const ownEvent = fc.constantFrom("save", "share")
const event = fc.oneof(
  ownEvent,
  fc.constantFrom("PROMPT_SHOWN", "APP_CRASHED", "APP_SESSION_STARTED", "APP_UPDATED"),
)
const count = fc.integer({ min: 1, max: 4 })
const days = fc.constantFrom(0.5, 1, 3, 10)

const { rule } = fc.letrec<{ rule: Rule }>((tie) => ({
  rule: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(
        fc.constantFrom(Rules.minCount, Rules.maxCount, Rules.minInVersion, Rules.maxInVersion),
        event,
        count,
      )
      .map(([make, ...values]) => make(...values)),
    fc
      .tuple(fc.constantFrom(Rules.minInWindow, Rules.maxInWindow), event, count, days)
      .map(([make, ...values]) => make(...values)),
    fc
      .tuple(fc.constantFrom(Rules.cooldown, Rules.warmup), event, days)
      .map(([make, ...values]) => make(...values)),
    fc
      .tuple(fc.constantFrom(Rules.installCooldown, Rules.updateCooldown, Rules.crashCooldown), days)
      .map(([make, value]) => make(value)),
    fc
      .tuple(fc.constantFrom(Rules.minSessions, Rules.minActiveDays), count)
      .map(([make, value]) => make(value)),
    fc
      .tuple(fc.constantFrom(Rules.versionNameChanged, Rules.versionCodeChanged), event)
      .map(([make, value]) => make(value)),
    fc.tuple(event, count, event).map((values) => Rules.minSince(...values)),
    fc.constantFrom(
      Rules.rollout(50, "half"),
      Rules.collectorAvailable("positive"),
      Rules.storeAvailable("play"),
    ),
    fc
      .tuple(fc.constantFrom(Rules.all, Rules.any), tie("rule"), tie("rule"))
      .map(([make, ...inner]) => make(...inner)),
    tie("rule").map((inner) => Rules.not(inner)),
  ),
}))

const tab = fc.nat(2)
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      do: fc.constant("load"),
      tab,
      isHidden: fc.constantFrom(false, false, false, true),
    }),
  },
  { weight: 5, arbitrary: fc.record({ do: fc.constant("track"), tab, event: ownEvent }) },
  {
    weight: 4,
    arbitrary: fc.record({ do: fc.constant("pass"), time: fc.constantFrom(1, MINUTE, HOUR, DAY, 4 * DAY) }),
  },
  { weight: 2, arbitrary: fc.record({ do: fc.constantFrom("hide", "show", "close"), tab }) },
  {
    weight: 1,
    arbitrary: fc.record({ do: fc.constant("fail"), tab, message: fc.constantFrom("Boom", "Script error.") }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constantFrom("deploy", "reset"), tab }) },
)
type Step = typeof step extends fc.Arbitrary<infer Each> ? Each : never

/** Gives the steps after which the user was asked, and the history at the end. */
const live = async (eager: boolean, rules: Array<Rule>, steps: Array<Step>, answer: Answer) => {
  const site = newSite({ rules, laterDays: 2, positive: [{ name: "store", collect: () => true }] }, { eager })
  const tabs = new Map<number, Awaited<ReturnType<typeof site.openPage>>>()
  const asked: Array<number> = []
  let version = 1

  // A stand-in sleeps through the first session, so nothing is offered in it.
  await (await site.openPage({ versionName: "1" })).close()
  await site.pass(HOUR)
  await (await site.openPage({ versionName: "1" })).close()

  for (const [index, each] of steps.entries()) {
    if (each.do === "pass") await site.pass(each.time)
    if (each.do === "deploy") version++
    if (!("tab" in each)) continue
    if (each.do === "load" || each.do === "close") {
      await tabs.get(each.tab)?.close()
      tabs.delete(each.tab)
    }
    if (each.do === "load")
      tabs.set(each.tab, await site.openPage({ isHidden: each.isHidden, versionName: `${version}` }))
    const page = tabs.get(each.tab)
    if (!page) continue
    if (each.do === "track") await page.track(each.event)
    if (each.do === "fail") await page.fail(each.message)
    if (each.do === "hide" || each.do === "show") await page.setHidden(each.do === "hide")
    if (each.do === "reset") await page.act(page.amplify.reset)
    if (await page.prompt()) {
      asked.push(index)
      await page.act(() => page.amplify.answer(answer))
    }
  }
  for (const page of tabs.values()) await page.close()
  return { asked, history: await site.history({ versionName: `${version}` }), errors: site.errors }
}

it("a dormant site asks at the same moments as an eager one, and ends with the same history", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(rule, { minLength: 1, maxLength: 3 }),
      fc.array(step, { minLength: 20, maxLength: 50 }),
      fc.constantFrom<Answer>("dismiss", "later", "abandon"),
      async (...life) => {
        expect(await live(false, ...life)).toEqual(await live(true, ...life))
      },
    ),
    { seed: 21, numRuns: 200 },
  ))

it("loads the engine on at most 5% of five page views a day for two years, and asks as an eager site does", async () => {
  const site = newSite({ rules: Presets.standard, positive: [{ name: "store", collect: () => true }] })
  const askedOn: Array<number> = []
  for (let day = 0; day < 730; day++) {
    for (let view = 0; view < 5; view++) {
      if (await site.view({}, "save")) askedOn.push(day)
      await site.pass(2 * HOUR)
    }
    await site.pass(14 * HOUR)
  }
  expect(askedOn).toEqual([7, 21, 35, 372, 386, 400])
  expect(site.loads / 3650).toBeLessThanOrEqual(0.05)
  expect((await site.history()).events.save?.count).toBe(3650)
})
