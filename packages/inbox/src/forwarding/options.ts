// Checks the options and makes the destinations. No error repeats a value, since most of them are secrets.
import { createSecretKey } from "node:crypto"
import { Data, Effect, Predicate } from "effect"
import parseAddresses from "nodemailer/lib/addressparser"
import type { Destination } from "./destination.js"
import { discord } from "./discord.js"
import { isAddress, mail } from "./mail.js"
import { slack } from "./slack.js"
import { webhook } from "./webhook.js"

const LONGEST_INBOX_URL = 500

/** Where each new comment is sent. */
export interface ForwardingOptions {
  /** The URL of a Slack incoming webhook. */
  readonly slack?: string
  /** The URL of a Discord webhook. */
  readonly discord?: string
  readonly mail?: {
    /** Such as `smtps://user:password@mail.example.com`. */
    readonly smtp: string
    /** One address, with or without a name. */
    readonly from: string
    /** One or more addresses, as a list or with commas between them. */
    readonly to: string | ReadonlyArray<string>
  }
  /** An endpoint of your own. The secret is `whsec_` and then 24 to 64 random bytes in base64. */
  readonly webhook?: { readonly url: string; readonly secret: string }
  /** Where the team opens the inbox. Chat messages and mails link to it. */
  readonly inboxUrl?: string
}

/** A forwarding option is wrong. */
export class ConfigError extends Data.TaggedError("ConfigError")<{
  /** Such as `mail.from`. */
  readonly option: string
  readonly message: string
}> {}

const wrong = (option: string, expected: string) =>
  Effect.fail(new ConfigError({ option, message: `The forwarding option "${option}" must be ${expected}.` }))

const checkFields = (option: string, value: unknown, fields: ReadonlyArray<string>) =>
  Predicate.isObject(value) && Object.keys(value).every((key) => fields.includes(key))
    ? Effect.void
    : wrong(option, `an object with no other keys than ${fields.join(", ")}`)

const urlOf = (value: unknown, protocol: RegExp) => {
  const url = Predicate.isString(value) && URL.canParse(value) ? new URL(value) : undefined
  return url?.hostname && protocol.test(url.protocol) ? url : undefined
}

const httpUrl = (option: string, value: unknown) => {
  const url = urlOf(value, /^https?:$/)
  return url && !url.username && !url.password
    ? Effect.succeed(url)
    : wrong(option, "an https:// or http:// URL without a user name or password")
}

/** Gives none unless all are valid. */
const mailboxesOf = (value: unknown) => {
  const texts: ReadonlyArray<unknown> = [value].flat()
  if (!texts.every(Predicate.isString) || /\p{Cc}/u.test(texts.join())) return []
  const mailboxes = parseAddresses(texts.join(), { flatten: true })
  // The parser reads "a@example.com b@example.com" as one address and its name.
  return mailboxes.every(({ name, address }) => isAddress(address) && !name.includes("@")) ? mailboxes : []
}

const mailSettings = Effect.fnUntraced(function* (options: NonNullable<ForwardingOptions["mail"]>) {
  yield* checkFields("mail", options, ["smtp", "from", "to"])
  const smtp = urlOf(options.smtp, /^smtps?:$/)
  if (!smtp) return yield* wrong("mail.smtp", "an smtps:// or smtp:// URL, with its password percent-encoded")
  const [from, ...others] = mailboxesOf(options.from)
  if (!from || others.length > 0) return yield* wrong("mail.from", "one email address")
  const to = mailboxesOf(options.to)
  if (to.length === 0) return yield* wrong("mail.to", "one or more email addresses, with commas between them")
  return { smtp, from, to }
})

const signingKey = (secret: unknown) => {
  const base64 = Predicate.isString(secret) ? /^whsec_([A-Za-z\d+/]+={0,2})$/.exec(secret)?.[1] : undefined
  const bytes = Buffer.from(base64 ?? "", "base64")
  return bytes.length >= 24 && bytes.length <= 64
    ? Effect.succeed(createSecretKey(bytes))
    : wrong("webhook.secret", '"whsec_" and then 24 to 64 bytes in base64, as from `openssl rand -base64 32`')
}

/** Checks the options, and gives the destinations that they name. It connects to nothing. */
export const destinationsOf: (
  options: ForwardingOptions,
) => Effect.Effect<ReadonlyArray<Destination>, ConfigError> = Effect.fnUntraced(function* (options) {
  yield* checkFields("forwarding", options, ["slack", "discord", "mail", "webhook", "inboxUrl"])
  const inboxUrl = options.inboxUrl === undefined ? undefined : yield* httpUrl("inboxUrl", options.inboxUrl)
  if (inboxUrl && inboxUrl.href.length > LONGEST_INBOX_URL)
    return yield* wrong("inboxUrl", `at most ${LONGEST_INBOX_URL} characters long`)

  const destinations: Array<Destination> = []
  if (options.slack !== undefined) destinations.push(slack(yield* httpUrl("slack", options.slack), inboxUrl))
  if (options.discord !== undefined)
    destinations.push(discord(yield* httpUrl("discord", options.discord), inboxUrl))
  if (options.mail !== undefined) destinations.push(mail(yield* mailSettings(options.mail), inboxUrl))
  if (options.webhook !== undefined) {
    yield* checkFields("webhook", options.webhook, ["url", "secret"])
    const { url, secret } = options.webhook
    destinations.push(webhook(yield* httpUrl("webhook.url", url), yield* signingKey(secret)))
  }
  return destinations
})
