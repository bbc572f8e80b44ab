import { expect, it } from "vitest"
import { DAY, type NewDatabase, NOON, open, range, resultOf, run } from "./stores.js"

const NONE = { shown: 0, answered: 0, positive: 0, critical: 0, outcomes: {}, ratings: {}, scores: {} }

export const resultsContract = (newDatabase: NewDatabase): void => {
  it("counts showings in all, by day and by version", async () => {
    const { record, results } = await open(newDatabase())
    expect(await run(results.summarise({}))).toEqual({ ...NONE, days: [], versions: [] })
    await record(
      resultOf("a", { appVersion: "1.9", rating: 5, scale: 5, opinion: "positive", outcome: "review" }),
      resultOf("b", { appVersion: "1.10", rating: 0, scale: 10, outcome: "answered" }),
      resultOf("c", { appVersion: "1.0", opinion: "critical", outcome: "feedback", shownAt: NOON - DAY }),
      resultOf("d", { outcome: "requested", shownAt: NOON + DAY }),
    )
    expect(await run(results.summarise({}))).toEqual({
      ...{ shown: 4, answered: 3, positive: 1, critical: 1, ratings: { 5: 1 }, scores: { 0: 1 } },
      outcomes: { review: 1, answered: 1, feedback: 1, requested: 1 },
      days: Object.entries({ "2026-03-09": 1, "2026-03-10": 2, "2026-03-11": 1 }).map(([day, shown]) =>
        expect.objectContaining({ day, shown }),
      ),
      versions: ["1.10", "1.9", "1.0"].map((appVersion) => expect.objectContaining({ appVersion, shown: 1 })),
    })
    expect(await run(results.summarise({ from: "2026-03-10", to: "2026-03-10" }))).toMatchObject({
      shown: 2,
      versions: [{ appVersion: "1.10" }, { appVersion: "1.9" }],
    })
    expect(await run(results.summarise({ appVersion: "1.0" }))).toMatchObject({
      shown: 1,
      days: [{ day: "2026-03-09", critical: 1 }],
      versions: [{ appVersion: "1.0" }],
    })
  })

  it.each(
    ["012", "210", "1202"].flatMap((order) => [[order, "in turn"] as const, [order, "together"] as const]),
  )("counts only the highest revision when %s come %s", async (order, pace) => {
    const { record, results } = await open(newDatabase())
    const revisions = [
      resultOf("a", { appVersion: "1", shownAt: NOON - DAY }),
      resultOf("a", { appVersion: "2", revision: 1, rating: 2, scale: 5, opinion: "critical" }),
      resultOf("a", { appVersion: "2", revision: 2, rating: 4, scale: 5, outcome: "review" }),
    ]
    const arrivals = [...order].map((index) => revisions[Number(index)]!)
    if (pace === "together") await record(...arrivals)
    else for (const result of arrivals) await record(result)
    const counts = { ...NONE, shown: 1, answered: 1, outcomes: { review: 1 }, ratings: { 4: 1 } }
    expect(await run(results.summarise({}))).toEqual({
      ...counts,
      days: [{ ...counts, day: "2026-03-10" }],
      versions: [{ ...counts, appVersion: "2" }],
    })
  })

  it("keeps a summary small and right under made-up versions and outcomes", async () => {
    const { record, results } = await open(newDatabase())
    await record(resultOf("odd", { outcome: "__proto__" }))
    await record(
      ...range(300).map((n) => resultOf(`${n}`, { appVersion: `9.${n}`, outcome: `made-up ${n}` })),
    )
    await record(...["a", "b"].map((id) => resultOf(id, { appVersion: "1.0", outcome: "review" })))
    await record(...["0", "299"].map((id) => resultOf(id, { revision: 1, outcome: "later" })))
    const { shown, outcomes, versions } = await run(results.summarise({}))
    expect(shown).toBe(303)
    expect(outcomes).toMatchObject({ review: 2, later: 2, "made-up 1": 1, other: 280 })
    expect(Object.keys(outcomes)).toHaveLength(22)
    expect(Object.keys(outcomes)).toContain("__proto__")
    expect(versions).toHaveLength(20)
    expect(versions).toContainEqual(expect.objectContaining({ appVersion: "1.0", shown: 2 }))
  })
}
