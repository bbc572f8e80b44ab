import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { DatabaseSync } from "node:sqlite"
import { Effect, Stream } from "effect"
import { describe, expect, it, onTestFinished } from "vitest"
import { storeLayer } from "../../src/store/layer.js"
import { termsOf } from "../../src/store/search/terms.js"
import { newDatabasePath } from "../database-path.js"
import { storeContract } from "./contract.js"
import { commentOf, NOON, open, range, run } from "./stores.js"

const filesBeside = (path: string) => readdirSync(dirname(path)).map((name) => join(dirname(path), name))
const bytesBeside = (path: string) =>
  filesBeside(path)
    .map((file) => readFileSync(file, "latin1"))
    .join()

const connect = (path: string) => {
  const other = new DatabaseSync(path)
  onTestFinished(() => other.close())
  return other
}

storeContract(() => storeLayer(newDatabasePath()))

it("commits durably, in files that only their owner can read", async () => {
  const path = newDatabasePath()
  const { add, query } = await open(storeLayer(path))
  await add(commentOf("a"))
  expect(await query("SELECT * FROM pragma_journal_mode, pragma_synchronous")).toEqual([
    { journal_mode: "wal", synchronous: 2 },
  ])
  expect(filesBeside(path).map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600, 0o600])
})

it("names the cause when it cannot open a database", async () => {
  const path = newDatabasePath()
  await expect(open(storeLayer(join(path, "below.db")))).rejects.toThrow(
    /below\.db.*no such file or directory/,
  )
  writeFileSync(path, "A shopping list, and nothing like a database.".repeat(10))
  await expect(open(storeLayer(path))).rejects.toThrow(/inbox\.db.*not a database/)
  for (const database of ["", "mysql://ann:secret@127.0.0.1/inbox"])
    await expect(open(storeLayer(database))).rejects.toThrow(/SQLite file or a postgres:\/\/ URL$/)
})

it("fails cleanly while it has no room, and goes on when it has", async () => {
  const { add, comments, query } = await open(storeLayer(newDatabasePath()))
  await query("PRAGMA max_page_count = 100")
  const all = range(300).map((n) => commentOf(`${n}`, { comment: "word ".repeat(400) }))
  const outcomes = await Promise.allSettled(all.map((comment) => add(comment)))
  const wereStored = outcomes.map(({ status }) => status === "fulfilled")
  expect(wereStored).toContain(true)
  expect(outcomes.at(-1)).toMatchObject({ reason: { message: "SQLite failed: database or disk is full" } })

  await query("PRAGMA max_page_count = 100000")
  expect(await add(...all)).toEqual(wereStored.map((wasStored) => !wasStored))
  expect((await run(comments.countByStatus)).open).toBe(300)
  expect(await query("PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }])
})

it("waits for another program's lock without blocking the event loop", async () => {
  const path = newDatabasePath()
  const { add } = await open(storeLayer(path))
  const other = connect(path)
  other.exec("BEGIN IMMEDIATE")
  const adding = add(commentOf("a"))
  await run(Effect.repeat(Effect.yieldNow, { times: 10 }))
  other.exec("COMMIT")
  expect(await adding).toEqual([true])
})

it("stores a comment in the middle of an export, and of a large erasure", async () => {
  const { add, comments } = await open(storeLayer(":memory:"))
  await add(...range(2000).map((n) => commentOf(`${n}`)))
  for (const [id, work] of Object.entries<Effect.Effect<unknown, unknown>>({
    exporting: Stream.runDrain(comments.stream({})),
    erasing: comments.eraseBefore(NOON + 10),
  })) {
    const working = run(work)
    await new Promise(setImmediate)
    expect(await Promise.race([working, add(commentOf(id, {}, NOON + 10))])).toEqual([true])
    await working
  }
})

describe("erasing", () => {
  const secret = (n: number) =>
    commentOf(`secret ${n}`, {
      comment: `zebra${n}quilt ${"padding ".repeat(n % 3 ? 1 : 900)}zebra${n}quilt`,
      contact: `zebra${n}@example.com`,
      user: n % 2 ? "zebra-user" : undefined,
      context: { screen: `zebra${n}screen` },
    })

  it("leaves no text, address, user, context or term in the files", async () => {
    const path = newDatabasePath()
    const { add, comments, query } = await open(storeLayer(path))
    for (const n of range(60)) await add(secret(n), ...range(20).map((m) => commentOf(`${n} ${m}`)))
    for (const n of range(30)) await run(comments.setStatus(`secret ${n}`, "done"))
    const term = `${termsOf({ comment: "zebra", status: "open" }).at(-1)}`
    expect([bytesBeside(path).includes("zebra7quilt"), bytesBeside(path).includes(term)]).toEqual([
      true,
      true,
    ])

    await run(comments.eraseBy({ user: "zebra-user" }))
    for (const n of range(15)) await run(comments.eraseBy({ contact: `zebra${4 * n}@example.com` }))
    for (const n of range(15)) await run(comments.erase(`secret ${4 * n + 2}`))
    expect(bytesBeside(path).match(new RegExp(`zebra.{0,20}|padding|${term}`, "g"))).toBeNull()
    expect(await query("PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }])
  })

  it("finishes once a reader, such as a backup, lets go", async () => {
    const path = newDatabasePath()
    const { add, comments } = await open(storeLayer(path))
    await add(secret(1))
    const reader = connect(path)
    reader.exec("BEGIN; SELECT * FROM amplify_comments")
    expect(await run(comments.erase("secret 1"))).toBe(true)
    expect(bytesBeside(path).includes("zebra")).toBe(true)
    reader.exec("COMMIT")
    await expect.poll(() => bytesBeside(path).includes("zebra")).toBe(false)
  })
})
