import { readFileSync } from "node:fs"
import { Presets, Rules } from "@amplify/core"
import { emptyHistory, encodeHistory } from "@amplify/core/adapter"
import { parsePolicy, printPolicy } from "@amplify/core/policy"
import { testApp } from "@amplify/testing"
import Ajv from "ajv"
import { describe, expect, it, vi } from "vitest"
import { policySchema } from "./policy-schema.js"

const EVERY_RULE = [
  ...Presets.standard,
  ...Presets.classic,
  Rules.any(
    Rules.minCount("écran", 1),
    Rules.all(Rules.warmup("a", 0.5), Rules.not(Rules.versionCodeChanged("a"))),
  ),
  Rules.minInVersion("a", 1),
  Rules.maxInVersion("a", 9),
  Rules.minInWindow("a", 2, 3),
  Rules.minActiveDays(4),
  Rules.rollout(12.5, "spring"),
]
const TEXT = printPolicy(EVERY_RULE)
const fitsSchema = new Ajv().compile(
  JSON.parse(readFileSync(new URL("../../policy.schema.json", import.meta.url), "utf8")),
)

it.each([
  ["printed", TEXT],
  ["saved on Windows", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
  ["parsed already", JSON.parse(TEXT)],
  ["a bare list", JSON.stringify(EVERY_RULE)],
  ["with its schema named", { $schema: "./policy.schema.json", rules: EVERY_RULE }],
])("reads a policy that is %s", (_, policy) => expect(parsePolicy(policy)).toEqual(EVERY_RULE))

describe.each([
  ["UTF-8", (text: string) => Buffer.from(text)],
  ["UTF-16LE", (text: string) => Buffer.from(text, "utf16le")],
  ["UTF-16BE", (text: string) => Buffer.from(text, "utf16le").swap16()],
])("bytes in %s", (_, encode) => {
  const rules = [...EVERY_RULE, Rules.minCount("納%41😀", 1)]

  it.each([
    ["with", "\ufeff"],
    ["without", ""],
  ])("are read %s a byte-order mark, where there is no TextDecoder", async (_, mark) => {
    const bytes = encode(mark + printPolicy(rules))
    vi.resetModules()
    vi.stubGlobal("TextDecoder", undefined)
    const { parsePolicy } = await import("@amplify/core/policy")
    expect(parsePolicy(bytes)).toEqual(rules)
    expect(parsePolicy(new Uint8Array([1, ...bytes, 1]).subarray(1, -1))).toEqual(rules)
  })
})

it.each([
  ["empty", new Uint8Array(), "the policy is not JSON"],
  ["Latin-1", Buffer.from(TEXT, "latin1"), "not UTF-8"],
  ["UTF-16 less a byte", Buffer.from(TEXT, "utf16le").subarray(0, -1), "cut short"],
  ["too many", Buffer.alloc(4_000_000, " "), "must be at most"],
])("refuses bytes that are %s", (_, bytes, message) => expect(() => parsePolicy(bytes)).toThrow(message))

it.each([
  [
    { rule: "rollout", name: "a", percent: "10" },
    /percent must be from 0 to 100, but is text, not a number$/,
  ],
  [
    { rule: "not", rules: [{ rule: "minSessions", count: "3" }] },
    /count must be [^,]+, but is text, not a number$/,
  ],
  [{ rule: "cooldown", event: "a", days: "7" }, /days must be [^,]+, but is text, not a number$/],
  [{ rule: "rollout", name: "a", percent: 101 }, /percent must be from 0 to 100$/],
  [{ rule: "cooldown", event: "", days: "7" }, /event must (?!.*not a number)/],
])("says whether text stands in a number's place in %j", (rule, message) =>
  expect(() => parsePolicy([rule])).toThrow(message),
)

it("expands presets, and keeps a nested one together", () => {
  const policy = [{ rule: "standardDefaults" }, { rule: "not", rules: [{ rule: "classicDefaults" }] }]
  expect(parsePolicy(policy)).toEqual([...Presets.standard, Rules.not(Rules.all(...Presets.classic))])
  expect(fitsSchema(policy)).toBe(true)
})

it.each([
  [
    [{ rule: "minCuont", event: "a", count: 1 }],
    'rules[0] has the unknown rule "minCuont". Did you mean "minCount"?',
  ],
  [
    [{ rule: "any", rules: [{ rule: "cooldown", event: "a", day: 1 }] }],
    'rules[0].rules[0] has the unknown field "day". Did you mean "days"?',
  ],
  [[{ rlue: "minSessions", count: 1 }], 'rules[0] has the unknown field "rlue". Did you mean "rule"?'],
  [
    [{ rule: "storeAvailable", store: "Play" }],
    'rules[0].store has the unknown store "Play". Did you mean "play"?',
  ],
  [
    [{ rule: "standardDefaults" }, { rule: "minSessions", count: "3" }],
    "rules[1].count must be a whole number",
  ],
  [[{ rule: "minSessions" }], "rules[0].count must be a whole number"],
  [[{ rule: "rollout", name: "a", percent: 101 }], "rules[0].percent must be from 0 to 100"],
  [[{ rule: "all", rules: [] }], "rules[0].rules must be a list of rules"],
  [[{ rule: "custom", name: "a" }], "rules[0] is a custom rule"],
  [[null], "rules[0] must be an object"],
  [{ rule: [] }, 'the policy has the unknown field "rule". Did you mean "rules"?'],
  [{}, "rules must be a list of rules"],
])("refuses %j, as the schema does", (policy, message) => {
  expect(() => parsePolicy(JSON.stringify(policy))).toThrow(message)
  expect(fitsSchema(policy)).toBe(false)
})

it.each([
  ["cut short", TEXT.slice(0, 40), "the policy is not JSON"],
  ["empty", "", "the policy is not JSON"],
  ["UTF-16", Buffer.from(TEXT, "utf16le").toString(), "looks like UTF-16"],
  ["Latin-1", Buffer.from(TEXT, "latin1").toString(), "not UTF-8"],
  [
    "nested without end",
    `[${'{"rule":"not","rules":['.repeat(9999)}${"]}".repeat(9999)}]`,
    "must be nested at most 16 deep",
  ],
])("refuses text that is %s", (_, text, message) => expect(() => parsePolicy(text)).toThrow(message))

it("prints the same text whatever the order of the fields", () => {
  expect(printPolicy(parsePolicy([{ count: 3, event: "a", rule: "minCount" }]))).toBe(
    printPolicy([Rules.minCount("a", 3)]),
  )
})

it("refuses to print a custom rule", () => {
  expect(() => printPolicy([Rules.custom("a", () => true)])).toThrow("rules[0] is a custom rule")
})

it("publishes a schema that is up to date", async () => {
  await expect(`${JSON.stringify(policySchema, undefined, 2)}\n`).toMatchFileSnapshot(
    "../../policy.schema.json",
  )
  expect(fitsSchema(JSON.parse(TEXT))).toBe(true)
})

describe("a rollout", () => {
  const sample = async (percent: number, name: string) => {
    const app = testApp({ rules: [Rules.rollout(percent, name)] })
    await app.launch()
    const seeds: Array<number> = []
    for (let seed = 0; seed < 2000; seed++) {
      app.storage.contents.set("amplify/history/default", encodeHistory(emptyHistory(seed)))
      if (await app.amplify.shouldPrompt()) seeds.push(seed)
    }
    return seeds
  }

  it("takes its share, only adds users as it grows, and draws anew for each name", async () => {
    const [small, large, other] = [await sample(10, "a"), await sample(50, "a"), await sample(50, "b")]
    expect(small.length / 2000).toBeCloseTo(0.1, 1)
    expect(large.length / 2000).toBeCloseTo(0.5, 1)
    expect(large).toEqual(expect.arrayContaining(small))
    expect(other.filter((seed) => large.includes(seed)).length / 2000).toBeCloseTo(0.25, 1)
    expect([await sample(0, "a"), (await sample(100, "a")).length]).toEqual([[], 2000])
  })

  it("keeps the same users in every release", async () => {
    expect((await sample(10, "a")).slice(0, 6)).toMatchInlineSnapshot(`
      [
        9,
        22,
        31,
        72,
        94,
        95,
      ]
    `)
  })

  it("keeps a user's place through restarts and a reset", async () => {
    const app = testApp({ rules: Array.from({ length: 20 }, (_, index) => Rules.rollout(50, `${index}`)) })
    const places = async () => (await app.explain()).rules.map(({ passed }) => passed)
    const first = await places()
    await app.amplify.reset()
    await app.update("2.0")
    expect(await places()).toEqual(first)
  })
})

it("names the survey preset", () => {
  expect(parsePolicy('[{ "rule": "surveyDefaults" }]')).toEqual(Presets.survey)
})
