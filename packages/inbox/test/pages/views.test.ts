import fc from "fast-check"
import { describe, expect, it } from "vitest"
import type { Comment } from "../../src/domain/comment.js"
import { deviceOf, languageOf } from "../../src/pages/comments/device.js"
import { listPage } from "../../src/pages/comments/list-page.js"
import { replyLink } from "../../src/pages/comments/reply-link.js"
import { formatShare } from "../../src/pages/format.js"
import { framed } from "../../src/pages/layout.js"
import { sumOf, timelineOf } from "../../src/pages/results/counts.js"

const time = "2026-03-01T12:00:00.000Z"
const base: Comment = { id: "1", comment: "", status: "open", createdAt: time, receivedAt: time, facts: {} }
const frame = { basePath: "/inbox", canSignOut: false, failing: [], hasSamples: false }

describe("a reply", () => {
  it("quotes the comment", () => {
    expect(
      replyLink({ ...base, contact: "a+b@example.com", appName: "No\r\ntes", comment: "A&b=c\né" }),
    ).toBe(
      "mailto:a%2Bb@example.com?subject=Your%20feedback%20on%20No%20tes&body=%0D%0A%0D%0A%3E%20A%26b%3Dc%0D%0A%3E%20%C3%A9",
    )
  })

  it.each([
    "a,b@example.com",
    "a;b@example.com",
    "a@example.com\r\nBcc: b",
    "a@example.com\n",
    "a@example.com?cc=b",
    "a%2Cb@example.com",
    "nobody",
  ])("is not offered for %j", (contact) => expect(replyLink({ ...base, contact })).toBeUndefined())

  it("has one recipient, a subject and a body, whatever the text", () => {
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom(..."&?#=%\r\n", "\ud83d"), fc.string({ unit: "binary", maxLength: 1 })),
      maxLength: 900,
      size: "max",
    })
    const property = fc.property(text, (text) => {
      const link = new URL(
        replyLink({ ...base, contact: "a?cc=b&c@example.com", comment: `.${text}`, appName: text })!,
      )
      expect(decodeURIComponent(link.pathname)).toBe("a?cc=b&c@example.com")
      expect([...link.searchParams.keys(), link.hash]).toEqual(["subject", "body", ""])
      expect(link.searchParams.get("subject")).not.toMatch(/[\r\n]/)
      expect(link.href.length).toBeLessThan(2000)
    })
    fc.assert(property, { seed: 1, numRuns: 50 })
  })
})

it.each([
  [{ os: "android", osVersion: "16", device: "Google Pixel 9" }, "Google Pixel 9, Android 16"],
  [
    { os: "windows", device: "Mozilla/5.0 (Windows NT 10.0) Chrome/141.0.0.0 Safari/537.36 Edg/140.0" },
    "Edge 140, Windows",
  ],
  [{ os: "ios", device: "Mozilla/5.0 (iPhone) Version/26.0 Mobile/15E148 Safari/604.1" }, "Safari 26, iOS"],
  [{ os: "ios", device: "Mozilla/5.0 (iPhone) Mobile/15E148" }, "Web view, iOS"],
  [{ os: "constructor", device: {} }, ""],
])("names the device %j", (facts, name) => expect(deviceOf(facts)).toBe(name))

it("names a language, and keeps what is no language tag", () => {
  expect(["pt_BR", "?!", 7].map((locale) => languageOf({ locale }))).toEqual([
    "Portuguese (Brazil)",
    "?!",
    "",
  ])
})

it("never rounds a share to none or to all", () => {
  expect([0, 1, 999, 1000].map((part) => formatShare(part, 1000))).toEqual(["0%", "<1%", ">99%", "100%"])
})

it.each([
  ["2026-03-01", "day", 10],
  ["2025-12-03", "week", 15],
  ["2024-03-15", "month", 25],
])("draws the time from %s by the %s, and loses no showing", (first, unit, length) => {
  const days = [first, "2026-03-09", "2026-03-10"].map((day) => ({ ...sumOf([]), shown: 2, day }))
  const { spans, ...timeline } = timelineOf(days, first, "2026-03-10")
  expect([timeline.unit, spans.length, spans[0]?.day, sumOf(spans).shown]).toEqual([unit, length, first, 6])
})

it("leads on from a page that is empty and yet has a cursor", () => {
  const page = listPage(frame, {
    place: { q: "rare" },
    notice: {},
    page: { comments: [], cursor: "next" },
    counts: { open: 9, done: 0, spam: 0 },
    versions: [],
    now: 0,
  })
  expect(page).toMatch(/href="\/inbox\/\?q=rare&amp;cursor=next"\s*>Search older comments/)
})

it("shows a destination that keeps failing, with its error as text", () => {
  const failing = [{ name: "Slack", since: time, lastError: "<html>404", waiting: 2 }]
  const page = framed({ ...frame, failing }, "Comments", "").replace(/\s+/g, " ")
  expect(page).toContain("Forwarding to Slack has been failing since 1 Mar 2026, 12:00 UTC.")
  expect(page).toContain("2 comments waiting. The last error: <bdi>&lt;html&gt;404</bdi>")
})
