import type { Comment } from "../domain/comment.js"
import type { Destination } from "./destination.js"
import { clip, messageOf } from "./message.js"
import { postJson } from "./post-json.js"

const LONGEST_SECTION = 3000
const LONGEST_NOTE = 2000
const LONGEST_NOTIFICATION = 300

/** These three are all that Slack wants escaped. Mentions and masked links begin with `<`. */
const escape = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")

const plainText = (text: string, limit: number) => ({
  type: "plain_text",
  text: clip(text, limit, escape),
  emoji: false,
})

const payloadOf = (comment: Comment, inboxUrl?: URL) => {
  const { title, body, details } = messageOf(comment)
  const notes = [
    details && plainText(details, LONGEST_NOTE),
    inboxUrl && { type: "mrkdwn", text: `<${escape(inboxUrl.href)}|Open the inbox>`, verbatim: true },
  ].filter(Boolean)
  return {
    text: clip(`${title}: ${body}`, LONGEST_NOTIFICATION, escape),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      { type: "section", text: plainText(title, LONGEST_SECTION) },
      { type: "section", text: plainText(body, LONGEST_SECTION) },
      ...(notes.length > 0 ? [{ type: "context", elements: notes }] : []),
    ],
  }
}

/** Slack answers with a code such as `channel_is_archived`. */
const readReply = (text: string) => ({ code: /^[a-z]{1,20}(_[a-z]{1,20}){1,6}$/.exec(text)?.[0] })

/** Posts to a Slack incoming webhook. */
export const slack = (url: URL, inboxUrl?: URL): Destination => ({
  name: "slack",
  label: "Slack",
  paceMs: 1000,
  send: (comment) => postJson({ url, json: JSON.stringify(payloadOf(comment, inboxUrl)), readReply }),
})
