import { parseArgs } from "node:util"
import { checkOptions, type InboxOptions, OptionError } from "../options.js"

export const HELP = `Receives, shows and counts the feedback that Amplify sends.

Usage: amplify-inbox [flags]

  --port N            The default is 8787, and 0 takes any free port
  --host ADDRESS      The default is 127.0.0.1, which only this machine can reach
  --database FILE     Or a postgres:// URL. The default is inbox.db
  --origin URL        An origin whose pages may post. Repeat it for more. The default is localhost
  --rate-limit N      Comments for each IP address and minute. The default is 60, and 0 turns it off
  --trust-proxy N     How many proxies add to X-Forwarded-For. By default, one on this machine
  --retention-days N  Erases comments this long after they arrive
  --public-url URL    Where your team opens the inbox
  --help

Secrets come from the environment:

  AMPLIFY_INBOX_TOKEN     For signing in and for the API. Without it, one is made and kept
  AMPLIFY_INBOX_DATABASE  In place of --database
  AMPLIFY_INBOX_SLACK_URL, AMPLIFY_INBOX_DISCORD_URL
  AMPLIFY_INBOX_SMTP_URL, AMPLIFY_INBOX_MAIL_FROM, AMPLIFY_INBOX_MAIL_TO
  AMPLIFY_INBOX_WEBHOOK_URL, AMPLIFY_INBOX_WEBHOOK_SECRET`

export interface Flags {
  readonly help: boolean
  readonly port: number
  readonly host: string
  readonly options: InboxOptions
}

const numberOf = (text: string | undefined) => (text === undefined ? text : /^\d+$/.test(text) ? +text : NaN)

const flagOf = (option: string) =>
  option === "origins" ? "--origin" : `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`

/** Throws an error that names the flag that is wrong. */
export const parseFlags = (args: Array<string>): Flags => {
  const { values } = parseArgs({
    args,
    options: {
      help: { type: "boolean", short: "h", default: false },
      port: { type: "string", default: "8787" },
      host: { type: "string", default: "127.0.0.1" },
      database: { type: "string" },
      origin: { type: "string", multiple: true },
      "rate-limit": { type: "string" },
      "trust-proxy": { type: "string" },
      "retention-days": { type: "string" },
      "public-url": { type: "string" },
    },
  })
  const port = numberOf(values.port)!
  if (!(port <= 65535)) throw Error("--port must be a number from 0 to 65535.")
  // Node takes an empty host to mean every interface.
  if (values.host.trim() === "") throw Error("--host must be an address, such as 0.0.0.0.")
  const options = {
    database: values.database,
    origins: values.origin?.flatMap((list) => list.split(",")),
    rateLimit: numberOf(values["rate-limit"]),
    trustProxy: numberOf(values["trust-proxy"]),
    retentionDays: numberOf(values["retention-days"]),
    publicUrl: values["public-url"],
  }
  try {
    checkOptions(options)
  } catch (cause) {
    throw cause instanceof OptionError ? Error(`${flagOf(cause.option)} ${cause.problem}`) : cause
  }
  return { help: values.help, port, host: values.host, options }
}
