import { Stream } from "effect"
import { expect, it } from "vitest"
import type { CommentFilter } from "../../src/domain/comment.js"
import { commentOf, DAY, type NewDatabase, NOON, open, range, run } from "./stores.js"

export const commentsContract = (newDatabase: NewDatabase): void => {
  it("gives a comment back as it came, after a restart too", async () => {
    const layer = await newDatabase()
    const comment = commentOf("'; --", {
      comment: 'Ünï 😀\r\n"$1" ? \\',
      ...{ rating: 0, scale: 10, contact: "Ann@Example.com", user: "ann", appVersion: "2.1" },
      facts: { os: "ios" },
      context: { nested: [1, { odd: "\0\ud83d" }] },
    })
    const first = await open(layer)
    await first.add(comment)
    await first.close()
    const { comments } = await open(layer)
    expect(await run(comments.get(comment.id))).toEqual({ ...comment, status: "open" })
    expect(await run(comments.get("other\0"))).toBeUndefined()
  })

  it("stores an ID once, with one delivery for each destination", async () => {
    const { comments, query } = await open(newDatabase())
    const add = (text: string) => run(comments.add(commentOf("a", { comment: text }), ["mail", "slack"]))
    expect([...(await Promise.all([add("first"), add("second")])), await add("third")]).toEqual([
      true,
      false,
      false,
    ])
    expect((await run(comments.get("a")))?.comment).toBe("first")
    expect(
      await query("SELECT destination, comment_id, attempts FROM amplify_deliveries ORDER BY 1"),
    ).toEqual([
      { destination: "mail", comment_id: "a", attempts: 0 },
      { destination: "slack", comment_id: "a", attempts: 0 },
    ])
  })

  it("fails a bad row alone, and keeps nothing of it", async () => {
    const { comments, ids } = await open(newDatabase())
    const outcomes = await Promise.allSettled([
      run(comments.add(commentOf("before"), [])),
      run(comments.add(commentOf("refused"), ["twice", "twice"])),
      run(comments.add(commentOf("not JSON", { facts: { size: 1n } }), [])),
      run(comments.add(commentOf("after"), [])),
    ])
    const failure = { reason: { _tag: "StoreError" } }
    expect(outcomes).toMatchObject([{ value: true }, failure, failure, { value: true }])
    expect(await ids()).toEqual(["after", "before"])
    expect((await run(comments.countByStatus)).open).toBe(2)
  })

  it("lists by time of receipt, whatever the order of arrival", async () => {
    const { add, ids } = await open(newDatabase())
    for (const [id, offset] of Object.entries({ c: 5, a: 0, d: 9, b: 0 }))
      await add(commentOf(id, {}, NOON + offset))
    expect(await ids()).toEqual(["d", "c", "b", "a"])
    expect(await ids({ search: "special" })).toEqual(["d", "c", "b", "a"])
  })

  it("streams all of 1,100 comments from one millisecond", async () => {
    const { add, comments } = await open(newDatabase())
    await add(...range(1100).map((n) => commentOf(`${n}`)))
    for (const filter of [{}, { search: "nothing" }]) {
      const all = await run(Stream.runCollect(comments.stream(filter)))
      expect(all.map(({ id }) => Number(id))).toEqual(range(1100).reverse())
    }
  })

  it.each([{}, { status: "open" } as const])(
    "pages through %o while comments come and go",
    async (filter) => {
      const { add, comments } = await open(newDatabase())
      await add(...range(4).map((n) => commentOf(`${n}`)))
      const first = await run(comments.list(filter, { size: 2 }))
      await add(commentOf("late"))
      await run(comments.erase("2"))
      const second = await run(comments.list(filter, { size: 2, cursor: first.cursor }))
      expect([...first.comments, ...second.comments].map(({ id }) => id)).toEqual(["3", "2", "1", "0"])
      expect(second.cursor).toBeUndefined()
      for (const cursor of ["", "x'", "-1", "9".repeat(400)])
        expect((await run(comments.list(filter, { size: 1, cursor }))).comments[0]?.id).toBe("late")
    },
  )

  it("gives huge comments in short pages, and loses none", async () => {
    const { add, comments, ids } = await open(newDatabase())
    await add(...range(10).map((n) => commentOf(`${n}`, { comment: "huge ".repeat(100_000) })))
    for (const filter of [{}, { search: "huge" }]) {
      expect(await ids(filter)).toEqual(["9", "8", "7", "6"])
      const all = await run(Stream.runCollect(comments.stream(filter)))
      expect(all.map(({ id }) => id).join("")).toBe("9876543210")
    }
  })

  it("filters by any mix of status, version, rating, time and words", async () => {
    const { add, comments, ids } = await open(newDatabase())
    await add(
      commentOf("a", { comment: "slow", appVersion: "1.0", rating: 0, scale: 10 }),
      commentOf("b", { comment: "slow", appVersion: "1.0 beta", rating: 5, scale: 5 }, NOON + DAY),
      commentOf("c", { comment: "status done", appVersion: "1.0", rating: 5, scale: 5 }, NOON + 2 * DAY),
    )
    await run(comments.setStatus("b", "done"))
    const cases: Array<[CommentFilter, string]> = [
      [{ status: "open" }, "ca"],
      [{ status: "done", search: "slow" }, "b"],
      [{ status: "spam" }, ""],
      [{ appVersion: "1.0" }, "ca"],
      [{ rating: 0 }, "a"],
      [{ rating: 5, appVersion: "1.0" }, "c"],
      [{ from: NOON + DAY }, "cb"],
      [{ to: NOON + DAY }, "a"],
      [{ from: NOON + 1, to: NOON + DAY + 1, search: "slow" }, "b"],
      [{ from: -1e15, to: 1e15 }, "cba"],
    ]
    for (const [filter, expected] of cases)
      expect([filter, (await ids(filter)).join("")]).toEqual([filter, expected])
  })

  it("keeps the counts and versions in step", async () => {
    const { add, comments } = await open(newDatabase())
    await add(...["1", "3", "2", "2"].map((appVersion, n) => commentOf(`${n}`, { appVersion })))
    for (const status of ["done", "spam", "spam"] as const)
      expect(await run(comments.setStatus("0", status))).toBe(true)
    expect(await run(comments.setStatus("missing", "done"))).toBe(false)
    expect(await run(comments.countByStatus)).toEqual({ open: 3, done: 0, spam: 1 })
    expect(await run(comments.versions)).toEqual(["2", "3", "1"])
    for (const id of ["0", "2"]) await run(comments.erase(id))
    expect(await run(comments.countByStatus)).toEqual({ open: 2, done: 0, spam: 0 })
    expect(await run(comments.versions)).toEqual(["2", "3"])
  })

  it("erases a comment with its deliveries and terms, and refuses a late retry", async () => {
    const { comments, ids, query } = await open(newDatabase())
    await run(comments.add(commentOf("a"), ["slack"]))
    expect([await run(comments.erase("a")), await run(comments.erase("a"))]).toEqual([true, false])
    expect(await run(comments.add(commentOf("a"), ["slack"]))).toBe(false)
    expect(await ids()).toEqual([])
    for (const table of ["deliveries", "search"])
      expect(await query(`SELECT * FROM amplify_${table}`)).toEqual([])
  })

  it("stores and erases by an address or user of any length", async () => {
    const { add, comments } = await open(newDatabase())
    const long = String.fromCodePoint(...range(3000).map((n) => 0x4e00 + n * 5))
    await add(
      commentOf("a", { contact: long }),
      commentOf("b", { user: long }),
      commentOf("c", { user: `${long}!` }),
    )
    for (const author of [{ contact: long }, { user: long }])
      expect(await run(comments.eraseBy(author))).toBe(1)
  })

  it("erases all of one user, of one address, or from before a time", async () => {
    const { add, comments, ids } = await open(newDatabase())
    await add(
      ...range(30).map((n) => commentOf(`ann ${n}`, { user: "ann" })),
      commentOf("other user", { user: "Ann" }),
      commentOf("address", { contact: "Émile@Example.com" }),
      commentOf("old", {}, NOON - 1),
    )
    expect(await run(comments.eraseBy({ user: "ann" }))).toBe(30)
    expect(await run(comments.eraseBy({ contact: "%" }))).toBe(0)
    expect(await run(comments.eraseBy({ contact: "émile@example.COM" }))).toBe(1)
    expect(await run(comments.eraseBefore(NOON))).toBe(1)
    expect(await ids()).toEqual(["other user"])
  })
}
