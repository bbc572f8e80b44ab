import { writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { simulate } from "@amplify/simulator"
import { describe, expect, it } from "vitest"
import { csvOf, rowsOf, saved, simulateText, START } from "./files.js"

const TWO = csvOf([
  ["ann", "open", 0],
  ["ann", "open", 1],
])

it.each(["1970-01-01 00:00:05", "2001-01-01", "2099-01-01"])(
  "skips and counts a row from %s",
  async (time) => {
    expect(await simulateText(`${TWO}\nann,open,${time}`)).toMatchObject({
      events: 2,
      period: { from: START },
      skipped: {
        rows: 1,
        first: { reason: "its time is far from all the others", text: expect.stringContaining(time) },
      },
    })
  },
)

it("keeps the rows after a pause of two years", async () => {
  expect(await simulateText(`${TWO}\nann,open,2028-03-04`)).toMatchObject({ events: 3 })
})

it("skips and counts the words for a missing user, and keeps names that are like them", async () => {
  const ids = [
    "(not set)",
    "None",
    "NaN",
    "N/A",
    "\\N",
    "Unknown",
    "00000000-0000-0000-0000-000000000000",
    "Nan",
    "0",
  ]
  expect(await simulateText(csvOf(ids.map((id) => [id, "open", 0])))).toMatchObject({
    users: 2,
    skipped: { rows: 7, first: { reason: "it has no user" } },
  })
})

describe("a time with a zone", () => {
  const at = (time: string) => `user,event,time\nann,open,"${time}"`

  it.each([
    ["2026-07-02 04:00:00 PST"],
    ["2026-07-02 05:00:00.000 PDT"],
    ["2026-07-02 13:00:00 CET"],
    ["2026-07-02 17:30:00 +05:30"],
    ["2026-07-02 14:00:00 Europe/Berlin"],
    ["2026-07-02 14:00:00 GMT+2"],
    ["2026-07-02 13:00:00 +0100 BST"],
    ["Thu, 02 Jul 2026 17:30:00 +0530"],
    ["July 2, 2026 8:00 AM EDT"],
    ["Thu Jul 02 14:00:00 CEST 2026", "%a %b %d %H:%M:%S %Z %Y"],
  ])("is read from %s", async (time, timeFormat?: string) => {
    expect(await rowsOf(at(time), "ann", { timeFormat })).toEqual(["2026-07-02T12:00:00.000Z open"])
  })

  it.each([["BST"], ["IST"], ["cst"], ["BST", "%Y-%m-%d %H:%M:%S %Z"]])(
    "is refused for %s",
    async (zone, timeFormat?: string) => {
      await expect(simulateText(at(`2026-07-02 09:00:00 ${zone}`), { timeFormat })).rejects.toThrow(
        `${zone} is ambiguous`,
      )
    },
  )
})

it.each([9, 140])(
  "reports a line of %i MB as too long, and reads the rows around it",
  { timeout: 60_000 },
  async (size) => {
    const text = `${TWO}\nbob,${"x".repeat(size * 1e6)},${START}\ncy,open,${START}\n`
    expect(await simulateText(text)).toMatchObject({
      users: 2,
      events: 3,
      skipped: { rows: 1, first: { reason: expect.stringContaining("is too long") } },
    })
  },
)

it("says that a file is empty, alone or among others", async () => {
  const empty = saved("\n")
  await expect(simulate({ files: [empty] })).rejects.toThrow(`${empty} is empty`)
  expect((await simulate({ files: [empty, saved(TWO)] })).warnings).toEqual([`${empty} is empty.`])
})

it("passes over an earlier report in a folder", async () => {
  const folder = dirname(saved(TWO))
  writeFileSync(join(folder, "report.html"), "<!doctype html>")
  expect(await simulate({ files: [folder] })).toMatchObject({ events: 2 })
})
