// What a store must do on every database. `tests/postgres` runs it too.
import { describe, expect, it } from "vitest"
import { commentsContract } from "./comments-contract.js"
import { resultsContract } from "./results-contract.js"
import { searchContract } from "./search-contract.js"
import { commentOf, DAY, type NewDatabase, NOON, open, range, resultOf, run } from "./stores.js"

const copiesContract = (newDatabase: NewDatabase) => {
  it("start together on an empty database, and agree on a setting", async () => {
    const layer = await newDatabase()
    const copies = await Promise.all(range(4).map(() => open(layer)))
    const values = await Promise.all(copies.map(({ settings }, n) => run(settings.getOrSet("token", `${n}`))))
    expect(values).toEqual(range(4).map(() => values[0]))
    expect(await run(copies[0]!.settings.getOrSet("another", "value"))).toBe("value")
  })

  it("count each comment and showing once when two get them in opposite orders", async () => {
    const layer = await newDatabase()
    const [first, second] = [await open(layer), await open(layer)]
    const comments = range(300).map((n) => commentOf(`${n}`, { appVersion: `${n % 7}` }))
    const results = range(300).map((n) =>
      resultOf(`${n}`, { appVersion: `${n % 7}`, shownAt: NOON + (n % 5) * DAY }),
    )
    const [fromFirst, fromSecond] = await Promise.all([
      first.add(...comments),
      second.add(...comments.toReversed()),
      first.record(...results),
      second.record(...results.toReversed().map((result) => ({ ...result, revision: 1, outcome: "review" }))),
    ])
    expect([...fromFirst, ...fromSecond].filter(Boolean)).toHaveLength(300)
    expect((await run(first.comments.countByStatus)).open).toBe(300)
    expect((await run(second.results.summarise({}))).outcomes).toEqual({ review: 300 })
  })

  it("do not bring back a comment that one erases while the other gets it again", async () => {
    const layer = await newDatabase()
    const [first, second] = [await open(layer), await open(layer)]
    const comments = range(20).map((n) => commentOf(`${n}`))
    await first.add(...comments)
    for (const comment of comments)
      await Promise.all([run(first.comments.erase(comment.id)), second.add(comment)])
    expect(await second.ids()).toEqual([])
  })

  it("refuse a database that a newer inbox has upgraded", async () => {
    const layer = await newDatabase()
    await (await open(layer)).query("INSERT INTO amplify_migrations VALUES (999)")
    await expect(open(layer)).rejects.toThrow(/newer inbox.*schema 999.*Upgrade @amplify\/inbox/)
  })

  it("fail the writes that wait at closing, and later ones", async () => {
    const { add, close } = await open(newDatabase())
    const waiting = expect(add(...range(1000).map((n) => commentOf(`${n}`)))).rejects.toThrow("closed")
    await close()
    await waiting
    await expect(add(commentOf("late"))).rejects.toThrow("closed")
  })
}

export const storeContract = (newDatabase: NewDatabase): void => {
  describe("comments", () => commentsContract(newDatabase))
  describe("search", () => searchContract(newDatabase))
  describe("results", () => resultsContract(newDatabase))
  describe("copies", () => copiesContract(newDatabase))
}
