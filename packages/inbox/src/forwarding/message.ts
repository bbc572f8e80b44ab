// The words that chats and mail show for a comment. All of them come from the client, so none is trusted.
import { Predicate } from "effect"
import type { Comment } from "../domain/comment.js"

const ELLIPSIS = "…"
const LONGEST_CHARACTER = 64
const LONGEST_FIELD = 200
const segmenter = new Intl.Segmenter()

function* charactersOf(text: string): Generator<string> {
  for (const { segment } of segmenter.segment(text)) {
    // One letter can carry any number of accents, and would never fit.
    if (segment.length > LONGEST_CHARACTER) yield* segment
    else yield segment
  }
}

/** Escapes a text and fits it into `limit` UTF-16 units. It cuts neither a character nor an escape in half. */
export const clip = (text: string, limit: number, escape = (plain: string) => plain): string => {
  const whole = escape(text)
  if (whole.length <= limit) return whole
  let kept = ""
  for (const character of charactersOf(text.slice(0, limit + LONGEST_CHARACTER))) {
    const longer = kept + escape(character)
    if (longer.length + ELLIPSIS.length > limit) break
    kept = longer
  }
  return kept + ELLIPSIS
}

/** Replaces line breaks, control characters and changes of writing direction with spaces. */
export const oneLine = (text: string): string =>
  text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim()

const joined = (separator: string, ...fields: ReadonlyArray<unknown>) =>
  fields
    .filter(Predicate.isString)
    .map((field) => clip(oneLine(field), LONGEST_FIELD))
    .filter(Boolean)
    .join(separator)

/** A comment in three parts of plain text. */
export interface Message {
  /** One line, such as "Feedback on Notes 2.1 (2/5)". */
  readonly title: string
  /** Never blank. */
  readonly body: string
  /** One line about the user and the device. It may be empty. */
  readonly details: string
}

/** Puts a comment into words. */
export const messageOf = ({ facts, rating, scale = 5, ...comment }: Comment): Message => {
  const app = joined(" ", comment.appName, comment.appVersion)
  return {
    title: `Feedback${app && ` on ${app}`}${rating === undefined ? "" : ` (${rating}/${scale})`}`,
    body: comment.comment.trim() || "(No comment)",
    details: joined(
      " · ",
      comment.contact,
      comment.user && `User ${comment.user}`,
      joined(" ", facts.os, facts.osVersion),
      facts.device,
      facts.locale,
    ),
  }
}
