import type { IncomingMessage } from "node:http"
import type { ForwardingOptions } from "./forwarding/layer.js"

/** A question to the app about a request. Under `inbox.node` it also gets Node's request, as Express left it. */
export type RequestHook<A> = (request: Request, nodeRequest?: IncomingMessage) => A | Promise<A>

/** How the inbox answers requests. */
export interface ServerOptions {
  /** The path that it is mounted under, such as "/admin/inbox". Express supplies it by itself. */
  readonly basePath?: string
  /** Where the team opens it. Forwarded comments link there, and its path is the default `basePath`. */
  readonly publicUrl?: string
  /** Lets its holder read and delete. The default is AMPLIFY_INBOX_TOKEN. */
  readonly token?: string
  /** The app's own check of who may read and delete. Only `true` lets a request in. */
  readonly authorize?: RequestHook<boolean>
  /** Gives the ID of the signed-in user, which is stored with their comment. */
  readonly identify?: RequestHook<string | null | undefined>
  /** The origins whose pages may post, or "*". The default is any origin on localhost. */
  readonly origins?: ReadonlyArray<string>
  /** Comments for each IP address and minute, and as many results. The default is 60, and 0 turns it off. */
  readonly rateLimit?: number
  /** How many proxies add to X-Forwarded-For. By default, only a proxy on the same machine is believed. */
  readonly trustProxy?: number
  /** Gives the client's IP address, for the rate limit. It replaces `trustProxy`. */
  readonly clientAddress?: RequestHook<string | null | undefined>
  /** Comments are erased this many days after they arrive. By default they are kept. */
  readonly retentionDays?: number
}

export interface InboxOptions extends ServerOptions {
  /** A file, ":memory:" or a postgres:// URL. The default is AMPLIFY_INBOX_DATABASE, or else "inbox.db". */
  readonly database?: string
  /** Where new comments are sent on to. The default comes from the environment, as for the command. */
  readonly forwarding?: Omit<ForwardingOptions, "inboxUrl">
}

/** Says what is wrong with an option, in words that also fit its flag. */
export class OptionError extends Error {
  constructor(
    readonly option: string,
    readonly problem: string,
  ) {
    super(`Amplify inbox: \`${option}\` ${problem}`)
  }
}

const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0
const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== ""
const isFunction = (value: unknown) => typeof value === "function"
const isOrigin = (value: unknown) =>
  isText(value) && /^(\*|[a-z][\w+.-]*:\/\/(\*|[^\s/?#@*,]+)\/?)$/i.test(value)

const REQUIREMENTS: ReadonlyArray<[keyof InboxOptions, (value: unknown) => boolean, string]> = [
  [
    "basePath",
    (value) => typeof value === "string" && /^(\/[\w.~%@+-]+)*\/?$/.test(value),
    'a path such as "/admin/inbox"',
  ],
  [
    "publicUrl",
    (value) => isText(value) && /^https?:\/\/[^?#;]+$/.test(value) && URL.canParse(value),
    'a URL such as "https://inbox.example.com"',
  ],
  ["token", isText, "a string that is not empty"],
  ["database", isText, "a file's path or a postgres:// URL"],
  ["forwarding", (value) => typeof value === "object" && value !== null, "an object"],
  ["authorize", isFunction, "a function"],
  ["identify", isFunction, "a function"],
  ["clientAddress", isFunction, "a function"],
  [
    "origins",
    (value) => Array.isArray(value) && value.every(isOrigin),
    'a list of origins without a path, such as "https://app.example.com"',
  ],
  ["rateLimit", isCount, "a whole number, or 0 for no limit"],
  ["trustProxy", isCount, "the number of proxies in front of the inbox"],
  ["retentionDays", (value) => isCount(value) && value !== 0, "a whole number of days, from 1"],
]

/** Throws an `OptionError` for the first option that is wrong. */
export const checkOptions = (options: InboxOptions): void => {
  const names: ReadonlyArray<string> = REQUIREMENTS.map(([name]) => name)
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown) throw new OptionError(unknown, `must be one of the options: ${names.join(", ")}.`)
  for (const [name, isRight, expected] of REQUIREMENTS) {
    const value = options[name]
    if (value !== undefined && !isRight(value)) throw new OptionError(name, `must be ${expected}.`)
  }
}

/** The variable AMPLIFY_INBOX_<name>. An empty one counts as not set. */
export const variable = (name: string): string | undefined =>
  process.env[`AMPLIFY_INBOX_${name}`]?.trim() || undefined

/** A destination that is set only in part is passed on, so that forwarding can say what is missing. */
export const forwardingFromEnvironment = (): ForwardingOptions => {
  const [smtp, from, to] = ["SMTP_URL", "MAIL_FROM", "MAIL_TO"].map(variable)
  const [url, secret] = ["WEBHOOK_URL", "WEBHOOK_SECRET"].map(variable)
  return {
    slack: variable("SLACK_URL"),
    discord: variable("DISCORD_URL"),
    mail: smtp || from || to ? { smtp: smtp ?? "", from: from ?? "", to: to ?? "" } : undefined,
    webhook: url || secret ? { url: url ?? "", secret: secret ?? "" } : undefined,
  }
}
