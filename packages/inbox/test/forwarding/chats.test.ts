import { describe, expect, it } from "vitest"
import { startForwarding } from "./running.js"
import { discordStandIn, endpoint, slackStandIn, status } from "./stand-ins.js"

const inboxUrl = "https://inbox.example/"
const LOUD =
  "<!channel> @everyone <@U1> *bold* [bank](https://evil.example) <https://evil.example|bank> &amp;"
const FAMILY = "👨‍👩‍👧‍👦"
const long = "<&*".repeat(500)
const longFields = { appName: long, appVersion: long, user: long, facts: { os: long, device: long } }

describe("Slack", () => {
  const start = async () => {
    const slack = await slackStandIn(() => inbox.now())
    const inbox = await startForwarding({ slack: slack.url, inboxUrl })
    return { slack, inbox }
  }

  it("gets the user's words as plain text", async () => {
    const { slack, inbox } = await start()
    const facts = { os: "ios", osVersion: "19", device: { not: "text" } }
    await inbox.add("a", { comment: LOUD, appName: "<!here>\nNotes", rating: 0, scale: 10, facts })
    const title = "Feedback on &lt;!here&gt; Notes (0/10)"
    const body =
      "&lt;!channel&gt; @everyone &lt;@U1&gt; *bold* [bank](https://evil.example) &lt;https://evil.example|bank&gt; &amp;amp;"
    const plain = (text: string) => ({ type: "plain_text", text, emoji: false })
    const link = { type: "mrkdwn", text: `<${inboxUrl}|Open the inbox>`, verbatim: true }
    expect(slack.accepted).toEqual([
      {
        text: `${title}: ${body}`,
        mrkdwn: false,
        unfurl_links: false,
        unfurl_media: false,
        blocks: [
          { type: "section", text: plain(title) },
          { type: "section", text: plain(body) },
          { type: "context", elements: [plain("ios 19"), link] },
        ],
      },
    ])
  })

  it.each([
    ["emoji", FAMILY.repeat(400), `${FAMILY.repeat(272)}…`],
    ["escapes", "&".repeat(4000), `${"&amp;".repeat(599)}…`],
    ["one letter with many accents", `e${"\u0301".repeat(4000)}`, `e${"\u0301".repeat(2998)}…`],
    ["a text that just fits", "a".repeat(3000), "a".repeat(3000)],
    ["a blank text", " \n", "(No comment)"],
  ])("gets %s within its limits", async (_, comment, shown) => {
    const { slack, inbox } = await start()
    await inbox.add("a", { comment, ...longFields })
    expect(slack.accepted[0]?.blocks[1]?.text?.text).toBe(shown)
  })

  it("gets one message a second", async () => {
    const { slack, inbox } = await start()
    for (const id of ["a", "b", "c"]) await inbox.add(id)
    await inbox.pass(999)
    expect(slack.requests).toHaveLength(1)
    await inbox.pass(1)
    await inbox.pass(1000)
    expect([slack.requests.length, slack.accepted.length]).toEqual([3, 3])
  })

  it.each([
    ["channel_is_archived", "HTTP 410 (channel_is_archived)"],
    ["Nothing at /hooks/t0p-s3cret", "HTTP 410"],
  ])("shows only a code from the reply %s", async (reply, shown) => {
    const inbox = await startForwarding({ slack: (await endpoint(() => status(410, {}, reply))).url })
    await inbox.add("a")
    expect(await inbox.failing()).toMatchObject([
      { name: "Slack", lastError: `${shown}. Check its address and credentials.` },
    ])
  })
})

describe("Discord", () => {
  it("pings nobody, and shows markdown as it was typed", async () => {
    const discord = await discordStandIn()
    const inbox = await startForwarding({ discord: discord.url, inboxUrl })
    await inbox.add("a", { comment: "# @everyone\n[a](http://b.example) \\`c` <@1>", user: "_x_" })
    expect(discord.accepted).toEqual([
      {
        content: [
          "**Feedback**",
          String.raw`\# \@everyone`,
          String.raw`\[a\]\(http\:\/\/b\.example\) \\\`c\` \<\@1\>`,
          String.raw`-# User \_x\_`,
          `-# <${inboxUrl}>`,
        ].join("\n"),
        allowed_mentions: { parse: [] },
        flags: 4,
      },
    ])
  })

  it.each([
    [FAMILY, FAMILY],
    ["*", "\\*"],
  ])("gets a long run of %s in whole characters", async (character, escaped) => {
    const discord = await discordStandIn()
    const inbox = await startForwarding({ discord: discord.url, inboxUrl })
    await inbox.add("a", { comment: character.repeat(3000), ...longFields })
    const body = discord.accepted[0]!.content.split("\n")[1]!
    expect(body.length).toBeGreaterThan(1000)
    expect(body.replaceAll(escaped, "")).toBe("…")
  })

  it("waits for the seconds in a 429's body", async () => {
    const replies = [Response.json({ retry_after: 7.25 }, { status: 429 })]
    const discord = await endpoint(() => replies.shift() ?? status(200))
    const inbox = await startForwarding({ discord: discord.url })
    await inbox.add("a")
    await inbox.pass(7249)
    expect([discord.requests.length, await inbox.failing()]).toEqual([1, []])
    await inbox.pass(1)
    expect(discord.accepted).toHaveLength(1)
  })
})
