import { describe, expect, it } from "vitest"
import { csvOf, DAY, linesOf, simulateText, START } from "./files.js"

const firebase = (event_name: string, day: number, more = {}) => ({
  event_timestamp: `${(START + day * DAY) * 1000}`,
  event_name,
  user_pseudo_id: "ann",
  ...more,
})
const asked = async (...values: Parameters<typeof simulateText>) =>
  (await simulateText(...values)).policies[0]!.usersAsked

describe("the install time", () => {
  const threeDays = (install: string) =>
    `user,event,time,joined\n${[1, 2, 3].map((day) => `ann,open,2026-03-0${day},${install}`).join("\n")}`
  const columns = { install: "joined" }

  it("comes from a format that has one", async () => {
    const touch = { user_first_touch_timestamp: `${(START - 400 * DAY) * 1000}` }
    expect(await asked(linesOf(...[0, 1, 2].map((day) => firebase("open", day))))).toBe(0)
    expect(
      await simulateText(linesOf(...[0, 1, 2].map((day) => firebase("open", day, touch)))),
    ).toMatchObject({
      policies: [{ usersAsked: 1 }],
      period: { from: START },
      warnings: [expect.stringContaining("100% of the users installed the app before the export begins")],
    })
  })

  it.each([
    ["2026-02-24", 1],
    ["2026-02-26", 0],
    ["25/12/2025", 1],
  ])("comes from a named column: with %s, %i is asked", async (install, users) => {
    expect(await asked(threeDays(install), { columns })).toBe(users)
  })

  it("holds in a sweep too", async () => {
    const sweep = { event: "open", from: 3, to: 4 }
    const { policies } = await simulateText(threeDays("2025-01-01"), { columns, sweep })
    expect(policies[0]!.sweep).toMatchObject([{ usersAsked: 1 }, { usersAsked: 0 }])
  })

  it("is never later than the first row", async () => {
    expect(await asked(`${threeDays("2026-03-08")}\nann,open,2026-03-09,`, { columns })).toBe(1)
  })

  it("may follow the first row by some hours without a warning", async () => {
    expect((await simulateText(threeDays("2026-03-01 09:00"), { columns })).warnings).toEqual([])
  })

  it.each(["", "0", "1970-01-01", "long ago"])(
    "is refused if the named column has only %j",
    async (install) => {
      await expect(simulateText(threeDays(install), { columns })).rejects.toThrow(
        "which --install-column names",
      )
    },
  )
})

describe("an app that gains five users a day, who each return every tenth day", () => {
  const rows = Array.from({ length: 600 }, (_, user) =>
    Array.from(
      { length: 12 },
      (_, visit) => [`u${user}`, "open", Math.floor(user / 5) + visit * 10] as const,
    ),
  ).flat()
  const warningsFrom = async (first: number, ...more: typeof rows) =>
    (await simulateText(csvOf([...rows.filter(([, , day]) => day >= first && day < 120), ...more]))).warnings

  it("gets no warning for its whole history", async () => {
    expect(await warningsFrom(0)).toEqual([])
  })

  it("gets one for its last two months, even with a stray earlier row", async () => {
    const warning = [expect.stringMatching(/^Many users seem older than the export.*too low/)]
    expect(await warningsFrom(60)).toEqual(warning)
    expect(await warningsFrom(60, ["u1", "open", 20])).toEqual(warning)
  })

  it("is told beside a recommended count that the app will ask more, if the export is short", async () => {
    const options = { sweep: { event: "open", from: 1, to: 20 }, target: 0.3 }
    const cautionsFrom = async (first: number) =>
      (await simulateText(csvOf(rows.filter(([, , day]) => day >= first && day < 120)), options)).policies[0]!
        .nearest!.warnings
    expect(await cautionsFrom(60)).toEqual([expect.stringContaining("your app will probably ask more users")])
    expect(await cautionsFrom(0)).toEqual([])
  })

  it("keeps that warning, and gets another, if the install column holds later dates", async () => {
    const lines = rows
      .filter(([, , day]) => day >= 60 && day < 120)
      .map(([user, event, day]) => `${user},${event},${START + day * DAY},2027-01-01`)
    const text = ["user,event,time,renewal", ...lines].join("\n")
    expect((await simulateText(text, { columns: { install: "renewal" } })).warnings).toEqual([
      expect.stringContaining('The column "renewal" does not look like an install time: for 100%'),
      expect.stringContaining("Many users seem older than the export"),
    ])
  })
})

describe("leaving rows out", () => {
  const life = (last: string) => linesOf(firebase("first_open", 0), firebase("open", 1), firebase(last, 13))

  it.each(["app_remove", "Application Uninstalled"])("asks nobody at %s, unless it is kept", async (name) => {
    expect(await simulateText(life(name))).toMatchObject({
      policies: [{ usersAsked: 0 }],
      input: { excluded: [{ name, count: 1 }] },
    })
    expect(await asked(life(name), { keep: [name] })).toBe(1)
  })

  it("takes any events, and warns of one that is not there", async () => {
    expect(await simulateText(life("it's sent"), { exclude: ["it's sent", "open", "opn"] })).toMatchObject({
      events: 1,
      warnings: [expect.stringContaining('Did you mean "open"?')],
    })
  })

  it("says so when nothing is left", async () => {
    await expect(simulateText(linesOf(firebase("app_remove", 0)))).rejects.toThrow(
      "excluded events: app_remove",
    )
  })
})
