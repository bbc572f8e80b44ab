import { Socket } from "node:net"
import { Effect } from "effect"
import type { Comment } from "../domain/comment.js"
import { connectionError, DeliveryError, type Destination } from "./destination.js"
import { messageIdOf } from "./message-id.js"
import { clip, messageOf, oneLine } from "./message.js"

const LONGEST_SUBJECT = 120
const LONGEST_ADDRESS = 254
const ADDRESS = /^[\w#$&'*+/=^`{}~-]+(\.[\w#$&'*+/=^`{}~-]+)*@[a-z\d-]+(\.[a-z\d-]+)*$/i

/** Whether a text is one bare address, with nothing that a mail program could read as a second. */
export const isAddress = (text: string): boolean => text.length <= LONGEST_ADDRESS && ADDRESS.test(text)

interface Mailbox {
  readonly name: string
  readonly address: string
}

/** The `mail` option, checked. */
export interface MailSettings {
  readonly smtp: URL
  readonly from: Mailbox
  readonly to: ReadonlyArray<Mailbox>
}

const mailOf = (comment: Comment, { from, to }: MailSettings, inboxUrl?: URL) => {
  const { title, body, details } = messageOf(comment)
  const { contact } = comment
  const context = comment.context && `Context: ${JSON.stringify(comment.context)}`
  return {
    from,
    to: [...to],
    replyTo: contact && isAddress(contact) ? { name: "", address: contact } : undefined,
    // Mail programs decode what follows "=?" in a header.
    subject: clip(oneLine(`${title}: ${body}`).replaceAll("=?", "= ?"), LONGEST_SUBJECT),
    text: `${body}\n\n${[title, details, context, inboxUrl?.href].filter(Boolean).join("\n")}\n`,
    messageId: `<${messageIdOf(comment)}@${from.address.split("@")[1]}>`,
    // Out-of-office replies would go to the user.
    headers: { "Auto-Submitted": "auto-generated", "X-Auto-Response-Suppress": "All" },
    disableFileAccess: true,
    disableUrlAccess: true,
  }
}

const errorOf = (cause: unknown) => {
  const { code, responseCode } = cause as { code?: string; responseCode?: number }
  if (!responseCode) return connectionError(code)
  // Before the message itself, a refusal is about the sign-in, the sender or the recipients.
  const lasting = code === "EMESSAGE" ? "refused" : "gone"
  return new DeliveryError({
    reason: responseCode >= 500 ? lasting : "unavailable",
    message: `SMTP ${responseCode} (${code})`,
  })
}

/** Sends a plain-text mail for each comment, over a connection of its own. */
export const mail = (settings: MailSettings, inboxUrl?: URL): Destination => ({
  name: "mail",
  label: "Mail",
  paceMs: 1000,
  send: Effect.fnUntraced(function* (comment) {
    // Importing it adds globals, which only an app that forwards by mail should get.
    const { createTransport } = yield* Effect.promise(() => import("nodemailer"))
    // Nodemailer only half-closes its socket, which a silent server would then hold open.
    const socket = yield* Effect.acquireRelease(
      Effect.sync(() => new Socket()),
      (socket) => Effect.sync(() => socket.destroy()),
    )
    const transport = yield* Effect.acquireRelease(
      Effect.sync(() => createTransport({ url: settings.smtp.href, socket })),
      (transport) => Effect.sync(() => transport.close()),
    )
    const { rejected } = yield* Effect.tryPromise({
      try: (signal) => transport.sendMail({ ...mailOf(comment, settings, inboxUrl), signal }),
      catch: errorOf,
    })
    // Another try would repeat the mail for the recipients who got it.
    if (rejected.length > 0)
      yield* Effect.logWarning(`The mail server refused ${rejected.length} of the recipients in mail.to.`)
  }, Effect.scoped),
})
