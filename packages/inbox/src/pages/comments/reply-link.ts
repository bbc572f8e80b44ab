import { isAddress } from "../../domain/address.js"
import type { Comment } from "../../domain/comment.js"

/** Some mail apps ignore a link that is much longer than 2,000 characters. */
const LONGEST_QUOTE = 1500

/** Goes through UTF-8 first, because `encodeURIComponent` throws on half an emoji. */
const encode = (text: string) => encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(text)))

const encodedQuote = (comment: string) => {
  let quote = ""
  for (const character of comment.replace(/\r\n?/g, "\n")) {
    if (quote.length >= LONGEST_QUOTE) return quote + encode("…")
    quote += encode(character === "\n" ? "\r\n> " : character)
  }
  return quote
}

/** A mailto link that quotes the comment. There is none unless the user gave exactly one address. */
export const replyLink = ({ contact, comment, appName }: Comment): string | undefined => {
  // Mail apps decode a link before they split it, so encoding alone would not disarm a comma.
  if (!contact || !isAddress(contact)) return undefined
  const app = appName?.replace(/[\p{Cc}\s]+/gu, " ").slice(0, 40)
  const subject = encode(app ? `Your feedback on ${app}` : "Your feedback")
  const body = comment && `&body=${encode("\r\n\r\n> ")}${encodedQuote(comment)}`
  return `mailto:${contact.split("@").map(encode).join("@")}?subject=${subject}${body}`
}
