// The simulator has no instance, storage or clock. A real instance that lives the same rows must agree with it.
import { type Answer, type Flow, Presets, type Rule, Rules } from "@amplify/core"
import { testApp, testCollector } from "@amplify/testing"
import fc from "fast-check"
import { expect, it } from "vitest"
import { DAY, simulateText, START } from "./files.js"
import { simpleRules } from "./rules.js"

const MINUTE = 60_000
const EVENTS = ["boom", "open", "save"]

const event = fc.constantFrom(
  ...EVENTS,
  "PROMPT_SHOWN",
  "USER_GAVE_FEEDBACK",
  "APP_SESSION_STARTED",
  "APP_UPDATED",
)
const days = fc.constantFrom(0.5, 1, 7, 14)

const simpleRule: fc.Arbitrary<Rule> = fc.oneof(...simpleRules(event, days))
const rule = fc.oneof(
  { weight: 5, arbitrary: simpleRule },
  { weight: 1, arbitrary: fc.tuple(simpleRule, simpleRule).map((rules) => Rules.any(...rules)) },
  { weight: 1, arbitrary: simpleRule.map((inner) => Rules.not(inner)) },
)

const life = fc.array(
  fc.record({
    gap: fc.constantFrom(1, MINUTE, 29 * MINUTE, 30 * MINUTE, DAY, 7 * DAY - 1, 7 * DAY, 14 * DAY, 61 * DAY),
    event: fc.constantFrom(...EVENTS, "open", "save"),
    isUpdate: fc.constantFrom(false, false, false, true),
  }),
  { minLength: 4, maxLength: 14 },
)

const ASKINGS: Array<{ flow: Flow; reaction?: string; answers: Array<Answer> }> = [
  { flow: "opinion", answers: [] },
  { flow: "opinion", reaction: "review", answers: ["positive", "agree"] },
  { flow: "opinion", reaction: "decline", answers: ["positive", "decline"] },
  { flow: "opinion", reaction: "later", answers: ["later"] },
  { flow: "open", reaction: "feedback", answers: ["critical"] },
  { flow: "open", reaction: "never", answers: ["never"] },
  { flow: "silent", answers: [] },
  { flow: "survey", answers: [] },
  { flow: "survey", reaction: "feedback", answers: ["rate"] },
  { flow: "survey", reaction: "decline", answers: ["decline"] },
]

interface Row {
  at: number
  event: string
  version: number
}

const showingsInAnApp = async (
  rules: ReadonlyArray<Rule>,
  { flow, answers }: (typeof ASKINGS)[0],
  rows: Array<Row>,
) => {
  const positive = [testCollector("store", true, flow === "silent" ? { kind: "native" } : {})]
  const app = testApp({ rules, flow, positive, critical: [testCollector("mail", true)] })
  const showings = []
  for (const { at, event, version } of rows) {
    await app.clock.set(at)
    app.device.set({ app: { versionName: `${version}`, versionCode: version } })
    await app.launch()
    await app.track(event)
    if (event === "boom") app.amplify.reportCrash()
    if (await app.prompt()) {
      showings.push(at)
      for (const answer of answers) await app.amplify.answer(answer, { rating: 4 })
    }
    await app.close()
  }
  return showings
}

it("shows the prompt at the same rows as an app does", async () => {
  let total = 0
  const policy = fc.oneof(fc.array(rule, { maxLength: 3 }), fc.constantFrom(Presets.standard, Presets.survey))
  const property = fc.asyncProperty(
    fc.array(policy, { minLength: 3, maxLength: 3 }),
    fc.constantFrom(...ASKINGS),
    life,
    async (policies, asking, steps) => {
      let [at, version] = [START, 1]
      const rows = steps.map(({ gap, event, isUpdate }) => ({
        at: (at += gap),
        event,
        version: (version += +isUpdate),
      }))
      const lines = rows.map((row) => `ann,${row.event},${row.at},${row.version}`).reverse()
      const result = await simulateText(["user,event,time,version", ...lines].join("\n"), {
        policies: policies.map((rules) => ({ name: "generated", rules })),
        flow: asking.flow,
        answers: asking.reaction ? { [asking.reaction]: 1 } : {},
        crashes: ["boom"],
        user: "ann",
      })
      for (const [index, rules] of policies.entries()) {
        const { life = [], showings } = result.policies[index]!
        const expected = await showingsInAnApp(rules, asking, rows)
        expect(life.flatMap((moment) => (moment.isAsked ? moment.at : []))).toEqual(expected)
        expect(showings).toBe(expected.length)
        total += showings
      }
    },
  )
  await fc.assert(property, { seed: 15, numRuns: 50 })
  expect(total).toBeGreaterThan(100)
})
