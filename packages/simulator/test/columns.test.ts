import { describe, expect, it } from "vitest"
import { linesOf, rowsOf, saved, simulateText } from "./files.js"

const AT = "2026-03-04 09:30:00"
const OPENED = ["2026-03-04T09:30:00.000Z open"]

it("names the file, its columns and its commonest events", async () => {
  const files = [saved(`User ID,Event,Time\nann,save,${AT}\nann,open,${AT}\nbob,save,${AT}`)]
  const { input, warnings } = await simulateText("", { files })
  expect(input).toEqual({
    files: [
      {
        path: files[0],
        format: "user, event, time",
        columns: { user: ["User ID"], event: ["Event"], time: ["Time"], version: [], install: [] },
        alternatives: { user: [], event: [], time: [] },
      },
    ],
    commonestEvents: [
      { name: "save", count: 2 },
      { name: "open", count: 1 },
    ],
    excluded: [],
  })
  expect(warnings).toEqual([])
})

describe("where two columns could be meant", () => {
  it.each([
    [
      `user_id,occurred_at,event_type,event_name\nann,${AT},engagement,open`,
      "event",
      "event_name",
      "event_type",
    ],
    [
      `user_id,event_time,event_type,event_name\nann,${AT},engagement,open`,
      "event",
      "event_name",
      "event_type",
    ],
    [`user,event,event_name,time\nann,,open,${AT}`, "event", "event_name", "event"],
    [`user_id,event_name,date,event_time\nann,open,2026-03-04,${AT}`, "time", "event_time", "date"],
    [`user,event,time,timestamp\nann,open,35,${AT}`, "time", "timestamp", "time"],
    [`user,event,time,received_at\nann,open,${AT},2026-03-05`, "time", "time", "received_at"],
    [`device_id,user_id,event,time\nphone,ann,open,${AT}`, "user", "user_id", "device_id"],
  ])("takes the likelier in %j, and names the other and the flag", async (text, role, taken, other) => {
    expect(await rowsOf(text, "ann")).toEqual(OPENED)
    expect((await simulateText(text)).warnings).toEqual([
      `The ${role} is read from "${taken}", but "${other}" could be meant. Choose with --${role}-column.`,
    ])
  })

  it("says nothing once the flag has chosen", async () => {
    const text = `user_id,occurred_at,event_type,event_name\nann,${AT},engagement,open`
    expect(await simulateText(text, { columns: { event: "event_type", time: "occurred_at" } })).toMatchObject(
      {
        formats: ["user, event, time"],
        input: { commonestEvents: [{ name: "engagement" }] },
        warnings: [],
      },
    )
  })
})

it.each([
  "user,event,date,time\nann,open,2026-03-04,09:30:00",
  "user,event,date,time\nann,open,4 March 2026,9:30 AM",
  linesOf({ user: "ann", event: "open", date: "2026-03-04T00:00:00Z", time: "09:30" }),
  `user_id,event_type,timestamp\nann,open,${AT}`,
  "USER_ID,EVENT,TIMESTAMP\nann,open,2026-03-04 01:30:00.000 -0800",
])("reads %j", async (text) => {
  expect(await rowsOf(text, "ann")).toEqual(OPENED)
})

it("says which column is missing, and lists all that there are", async () => {
  const others = Array.from({ length: 80 }, (_, index) => `property_${index}`)
  await expect(simulateText(`user,event,${others.join()},when\n`)).rejects.toThrow(
    /no column that is known as the time\. It has: user, .*property_79, when\..* with --time-column$/,
  )
})

describe.each(["user", "event", "time", "version", "install"])("--%s-column", (role) => {
  it.each([
    `user,event,time,signup\nann,open,${AT},${AT}`,
    linesOf({ user: "ann", event: "open", time: AT, signup: AT }),
  ])("lists the columns of %j if it names none of them", async (text) => {
    await expect(simulateText(text, { columns: { [role]: "singup" } })).rejects.toThrow(
      `events.csv has no column "singup" for --${role}-column. It has: user, event, time, signup`,
    )
  })
})

it("tells an empty column from a missing one", async () => {
  const simulating = simulateText(`user,event,time,build\nann,open,${AT},`, { columns: { version: "build" } })
  await expect(simulating).rejects.toThrow('No row has a value in "build"')
})

it.each([
  ["a page", "<!doctype html>\n<style>a, b, c { color: red }</style>", /events\.csv is an HTML page/],
  [
    "other text",
    Array.from({ length: 200 }, (_, size) => `a { top: ${size}px }`).join(),
    /It has: .{120}…\. Each line/,
  ],
  ["only a header", "user,event,time\n", /events\.csv has column names but no rows/],
  [
    "no header",
    `ann,open,${AT}\nbob,open,${AT}`,
    /events\.csv seems to have no header: it starts with "ann,open/,
  ],
])("says briefly what is wrong with a file that holds %s", async (_, text, message) => {
  await expect(simulateText(text)).rejects.toThrow(message)
})

it("names the user's field although it first appears late in a file", async () => {
  const row = { event: "open", timestamp: AT, anonymousId: "phone" }
  const { input } = await simulateText(linesOf(...Array(300).fill(row), { ...row, userId: "ann" }))
  expect(input.files[0]!.columns.user).toEqual(["userId", "anonymousId"])
})

it("warns where one of PostHog's browsers is two persons", async () => {
  const text = linesOf(
    ...["1", "2", "1"].map((person_id) => ({ event: "open", timestamp: AT, distinct_id: "d", person_id })),
  )
  expect(await simulateText(text)).toMatchObject({
    users: 2,
    warnings: [expect.stringContaining("--user-column distinct_id")],
  })
  expect(await simulateText(text, { columns: { user: "distinct_id" } })).toMatchObject({
    users: 1,
    warnings: [],
  })
})
