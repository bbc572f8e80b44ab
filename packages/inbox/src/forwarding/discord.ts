import { Option, Schema } from "effect"
import type { Comment } from "../domain/comment.js"
import type { Destination } from "./destination.js"
import { clip, messageOf } from "./message.js"
import { postJson, type ReplyDetails } from "./post-json.js"

const LONGEST_CONTENT = 2000
const LONGEST_TITLE = 200
const LONGEST_DETAILS = 400
const SUPPRESS_EMBEDS = 4

/** Discord has no plain text, but shows any punctuation as it is after a backslash. */
const escape = (text: string) => text.replace(/[\\*_~`|<>#+\-[\]()@:./]/g, "\\$&")

const contentOf = (comment: Comment, inboxUrl?: URL) => {
  const { title, body, details } = messageOf(comment)
  const head = `**${clip(title, LONGEST_TITLE, escape)}**\n`
  const foot = [details && clip(details, LONGEST_DETAILS, escape), inboxUrl && `<${inboxUrl.href}>`]
    .map((note) => (note ? `\n-# ${note}` : ""))
    .join("")
  return head + clip(body, LONGEST_CONTENT - head.length - foot.length, escape) + foot
}

const decodeReply = Schema.decodeUnknownOption(
  Schema.fromJsonString(
    Schema.Struct({ code: Schema.optional(Schema.Int), retry_after: Schema.optional(Schema.Finite) }),
  ),
)

const readReply = (text: string): ReplyDetails => {
  const { code, retry_after: seconds = 0 } = Option.getOrUndefined(decodeReply(text)) ?? {}
  return { code: code ? `code ${code}` : undefined, retryAfterMs: seconds * 1000 }
}

/** Posts to a Discord webhook. */
export const discord = (webhookUrl: URL, inboxUrl?: URL): Destination => {
  const url = new URL(webhookUrl)
  // Without it, Discord answers 2xx even for a message that it did not save.
  url.searchParams.set("wait", "true")
  return {
    name: "discord",
    label: "Discord",
    paceMs: 2000,
    send: (comment) =>
      postJson({
        url,
        json: JSON.stringify({
          content: contentOf(comment, inboxUrl),
          allowed_mentions: { parse: [] },
          flags: SUPPRESS_EMBEDS,
        }),
        readReply,
      }),
  }
}
