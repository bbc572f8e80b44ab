import type { AnswerDetails, Collector, Facts, Scale } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { encode, encodeRecipients, isAddress, mailto } from "./mailto.js"

/** What a subject or a body can be made from. */
export interface EmailContext extends Omit<AnswerDetails, "contact"> {
  /** In the survey flow, the scale of `rating`. */
  readonly scale?: Scale
  readonly facts: Facts
  /** The facts and the time as lines of text, as in the default body. */
  readonly summary: string
}

/** What `email` takes. */
export interface EmailOptions {
  readonly to: string | ReadonlyArray<string>
  /** The default is the app's name and "feedback". Line breaks become spaces. */
  readonly subject?: string | ((context: EmailContext) => string)
  /** The default is room to write, then the summary. Its end is cut if the link would be too long. */
  readonly body?: string | ((context: EmailContext) => string)
}

const describeRating = (rating?: number, scale?: Scale) => {
  if (rating === undefined) return undefined
  return scale ? `${rating} of ${scale}` : `${rating}`
}

const summarise = (
  { app, os, osVersion, device, screen, locale, installSource }: Facts,
  now: number,
  rating?: string,
) =>
  Object.entries({
    Rating: rating,
    App: `${app.name} ${app.versionName}${app.versionCode ? ` (${app.versionCode})` : ""}`,
    Source: installSource,
    System: `${os} ${osVersion ?? ""}`.trim(),
    Device: device,
    Screen: screen,
    Language: locale,
    Time: new Date(now).toISOString(),
  })
    .flatMap(([label, value]) => (value ? `${label}: ${value}` : []))
    .join("\n")

/**
 * Opens a prefilled email in the user's mail app.
 *
 * @example
 * email({ to: "help@example.com", subject: ({ facts }) => `Notes ${facts.app.versionName}` })
 */
export const email = (options: EmailOptions): Collector => {
  const to = [options?.to].flat()
  const isValid = to.length > 0 && to.every(isAddress) && encodeRecipients(to).length <= 1000
  checkOption(isValid, "to", "be an address such as help@example.com, or a short list of them")
  const {
    subject = ({ facts }) => `${facts.app.name} feedback`,
    body = ({ comment = "", summary }) => `${comment}\n\n---\n${summary}`,
  } = options

  return {
    name: "email",
    collect: ({ facts, rating, scale, comment, now, open }) => {
      const summary = summarise(facts, now(), describeRating(rating, scale))
      const context = { facts, rating, scale, comment, summary }
      const [title = "", text = ""] = [subject, body].map((part) =>
        typeof part === "function" ? part(context) : part,
      )
      const url = mailto(to, title, text)
      // A typed comment that does not fit is better offered for copying than sent in part.
      const isCut = !!comment && text.includes(comment) && !url.includes(encode(comment))
      return !isCut && open(url)
    },
    fallback: () => to.join(", "),
  }
}
