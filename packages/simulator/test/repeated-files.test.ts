import { gzipSync } from "node:zlib"
import { simulate } from "@amplify/simulator"
import { expect, it } from "vitest"
import { csvOf, DAY, linesOf, saved, START } from "./files.js"

const ROWS = [0, 1, 2, 3].flatMap((day) => [["ann", "save", day] as const, ["bob", "open", day] as const])
const OBJECTS = ROWS.map(([user, event, day]) => ({ user, event, time: new Date(START + day * DAY) }))

const warningsOf = async (...files: Array<string>) => (await simulate({ files })).warnings

it.each([
  ["its .gz", gzipSync(csvOf(ROWS))],
  ["a copy in another format and order", linesOf(...OBJECTS.toReversed())],
  ["an extract", csvOf(ROWS.slice(4))],
])("names a file and %s", async (_, content) => {
  const [original, copy] = [saved(csvOf(ROWS)), saved(content, "copy")]
  expect(await warningsOf(original, copy)).toEqual([
    expect.stringContaining(`Every row of ${copy} is also in ${original}. Those rows are counted twice`),
  ])
})

it("names two exports that overlap, and counts further copies", async () => {
  const [early, late] = [saved(csvOf(ROWS.slice(0, 6))), saved(csvOf(ROWS.slice(2)))]
  const [warning] = await warningsOf(early, late, saved(csvOf(ROWS)))
  expect(warning).toContain(`At least 4 of the rows of ${late} are also in ${early}.`)
  expect(warning).toContain("1 more file repeats another")
})

it("says nothing of files that divide the same days between them", async () => {
  const files = ["ann", "bob"].map((name) => saved(csvOf(ROWS.filter(([user]) => user === name))))
  expect(await warningsOf(...files)).toEqual([])
})

it("says nothing of such files where one quiet day is the same in both", async () => {
  const files = ["ann", "bob"].map((name) =>
    saved(csvOf([...ROWS.filter(([user]) => user === name), ["cy", "save", 9]])),
  )
  expect(await warningsOf(...files)).toEqual([])
})

it("says nothing where the rows have IDs, and so count once", async () => {
  const text = linesOf({ userId: "ann", event: "open", timestamp: START, messageId: "1" })
  expect(await simulate({ files: [saved(text), saved(text)] })).toMatchObject({
    events: 1,
    duplicates: 1,
    warnings: [],
  })
})
