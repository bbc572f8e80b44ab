import { email, type EmailOptions } from "@amplify/collectors-email"
import { testApp, testCollector, testDevice, testLauncher } from "@amplify/testing"
import fc from "fast-check"
import { expect, it } from "vitest"

const linkFor = async (options: Partial<EmailOptions>, comment?: string) => {
  const device = testDevice({
    osVersion: "16",
    device: "Google Pixel 9",
    screen: "1080x2424 @3x",
    installSource: "play",
  })
  const app = testApp(
    { critical: [email({ to: "help@example.com", ...options })] },
    { device, launcher: testLauncher(true) },
  )
  await app.launch()
  await app.amplify.open("critical", { comment })
  return app.launcher.calls[0]
}

const read = (link: string) => {
  const [, to, query = ""] = /^mailto:([^?#]*)(?:\?([^?#]*))?$/.exec(link)!
  const fields = query
    .split("&")
    .filter(Boolean)
    .map((field) => field.split("=").map(decodeURIComponent))
  return { to: to.split(",").map(decodeURIComponent), fields }
}

it("writes the app and the device into the default mail", async () => {
  expect(read(await linkFor({ to: ["a@example.com", "b+c@example.com"] }))).toEqual({
    to: ["a@example.com", "b+c@example.com"],
    fields: [
      ["subject", "Test App feedback"],
      [
        "body",
        [
          "",
          "",
          "---",
          "App: Test App 1.0.0 (1)",
          "Source: play",
          "System: android 16",
          "Device: Google Pixel 9",
          "Screen: 1080x2424 @3x",
          "Time: 2026-01-01T12:00:00.000Z",
        ].join("\r\n"),
      ],
    ],
  })
})

it("delivers an awkward subject and two lines unchanged", async () => {
  expect(await linkFor({ subject: "A&B #1+é", body: ({ facts }) => `one\n${facts.os}` })).toBe(
    "mailto:help@example.com?subject=A%26B%20%231%2B%C3%A9&body=one%0D%0Aandroid",
  )
})

it.each([
  ["gorby%kremvax@example.com", "gorby%25kremvax@example.com"],
  ["unlikely?address@example.com", "unlikely%3Faddress@example.com"],
  ["Mike&family@example.org", "Mike%26family@example.org"],
  ['"not@me"@example.org', "%22not%40me%22@example.org"],
  [String.raw`"oh\\no"@example.org`, "%22oh%5C%5Cno%22@example.org"],
  [String.raw`"\\\"it's\ ugly\\\""@example.org`, "%22%5C%5C%5C%22it's%5C%20ugly%5C%5C%5C%22%22@example.org"],
  ["user@納豆.example.org", "user@%E7%B4%8D%E8%B1%86.example.org"],
])("encodes %s as RFC 6068 does", async (to, encoded) =>
  expect(await linkFor({ to, subject: "", body: "" })).toBe(`mailto:${encoded}`),
)

it.each([
  [undefined],
  [[]],
  ["help"],
  ["a@example.com,b@example.com"],
  ["a@example.com?cc=b"],
  ["a@example.com\r\nBcc: b@example.com"],
  ["Help <a@example.com>"],
  [Array(99).fill("a@example.com")],
])("refuses bad recipient %#", (to) => expect(() => email({ to } as never)).toThrow("to must be an address"))

it("round-trips any text, which can add no header or recipient and never makes the link too long", async () => {
  const unit = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.constantFrom("\r\n", "\n", "&bcc=x@example.com", "%0A", "?", "#", "+", "😀", "納", "\ud83d "),
  )
  const text = fc
    .oneof(
      fc.string({ unit, minLength: 1, maxLength: 8 }),
      fc.string({ unit, minLength: 300, maxLength: 400 }),
    )
    .filter(Boolean)
  await fc.assert(
    fc.asyncProperty(text, text, async (subject, body) => {
      const link = await linkFor({ subject, body })
      const { to, fields } = read(link)
      expect([to, fields.map(([name]) => name)]).toEqual([["help@example.com"], ["subject", "body"]])
      expect(link.length).toBeLessThanOrEqual(2000)
      const whole = [subject.replace(/[\r\n]+/g, " "), body.replace(/\r\n?|\n/g, "\r\n")].map((part) =>
        part.toWellFormed(),
      )
      expect(fields.map(([, value], index) => whole[index].startsWith(value))).toEqual([true, true])
      if (link.length < 600) expect(fields.map(([, value]) => value)).toEqual(whole)
    }),
    { seed: 7, numRuns: 200 },
  )
})

it("carries a typed comment whole, or not at all", async () => {
  expect(read(await linkFor({}, "Too slow")).fields[1][1]).toMatch(/^Too slow\r\n\r\n---/)
  expect(await linkFor({}, "納".repeat(300))).toBeUndefined()
})

it.each([
  [10, 0],
  [5, 4],
] as const)(
  "names a survey's scale of %i with the score %i, and not the address for a reply",
  async (scale, rating) => {
    const box = testCollector("box", false, { kind: "comment", asksForContact: true })
    const subject = (context: object) => Object.keys(context).join()
    const app = testApp(
      { flow: "survey", scale, rules: [], critical: [box, email({ to: "help@example.com", subject })] },
      { launcher: testLauncher(true) },
    )
    await app.prompt()
    await app.amplify.answer("rate", { rating })
    await app.amplify.answer("send", { comment: "Slow", contact: "ann@example.org" })
    const mail = decodeURIComponent(app.launcher.calls[0])
    expect(mail).toContain(`Slow\r\n\r\n---\r\nRating: ${rating} of ${scale}\r\n`)
    expect(mail).not.toMatch(/ann@|contact/)
  },
)
