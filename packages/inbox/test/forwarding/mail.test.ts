import { once } from "node:events"
import { type AddressInfo, createServer, type Socket } from "node:net"
import { text } from "node:stream/consumers"
import { SMTPServer } from "smtp-server"
import { expect, it, onTestFinished } from "vitest"
import { startForwarding } from "./running.js"

const refusal = (responseCode: number) => Object.assign(new Error("No: p@ss/word"), { responseCode })
const addresses = { from: "Inbox <inbox@example.com>", to: "team@example.com, Lead <lead@example.com>" }

const start = async ({ password = "p@ss/word", to = addresses.to, tls = "none", query = "" } = {}) => {
  const mails: Array<{ recipients: Array<string>; headers: Array<string>; body: string }> = []
  const server = new SMTPServer({
    secure: tls === "from the start",
    disabledCommands: tls === "none" ? ["STARTTLS"] : [],
    allowInsecureAuth: tls === "none",
    disableReverseLookup: true,
    onAuth: (auth, _, done) =>
      auth.password === "p@ss/word" ? done(null, { user: "a" }) : done(refusal(535)),
    onRcptTo: ({ address }, _, done) => done(address.startsWith("nobody") ? refusal(550) : undefined),
    onData: (stream, { envelope }, done) =>
      void text(stream).then((raw) => {
        const code = /Answer (\d+)/.exec(raw)?.[1]
        if (code) return done(refusal(Number(code)))
        const [head, ...body] = raw.split("\r\n\r\n")
        mails.push({
          recipients: envelope.rcptTo.map(({ address }) => address),
          headers: head!.replace(/\r\n[ \t]/g, " ").split("\r\n"),
          body: body.join("\r\n\r\n"),
        })
        done()
      }),
  })
  // A client that does not trust the certificate hangs up, which is an error to the server.
  server.on("error", () => undefined)
  const listening = server.listen(0, "127.0.0.1")
  await once(listening, "listening")
  onTestFinished(() => new Promise<void>((resolve) => server.close(() => resolve())))
  const { port } = listening.address() as AddressInfo
  const scheme = tls === "from the start" ? "smtps" : "smtp"
  const smtp = `${scheme}://inbox:${encodeURIComponent(password)}@127.0.0.1:${port}${query}`
  return { mails, inbox: await startForwarding({ mail: { ...addresses, smtp, to } }) }
}

it("mails the comment as plain text, so that a reply goes to the user", async () => {
  const { mails, inbox } = await start()
  const contact = "ann+notes@example.org"
  await inbox.add("a", { comment: "<b>Slow</b>", appName: "Notes", rating: 2, scale: 5, contact })
  expect(mails).toEqual([
    {
      recipients: ["team@example.com", "lead@example.com"],
      headers: expect.arrayContaining([
        "From: Inbox <inbox@example.com>",
        `Reply-To: ${contact}`,
        "Subject: Feedback on Notes (2/5): <b>Slow</b>",
        "Content-Type: text/plain; charset=utf-8",
      ]),
      body: `<b>Slow</b>\r\n\r\nFeedback on Notes (2/5)\r\n${contact}\r\n`,
    },
  ])
})

it.each([
  "a@example.org, b@example.org",
  "a@example.org\r\nBcc: b@example.org",
  "a@example.org\n",
  "Team <a@example.org>",
  "a@b@example.org",
  "nonsense",
])("adds no header or recipient for %j", async (contact) => {
  const { mails, inbox } = await start()
  const comment = "Hi\r\nBcc: b@example.org\r\n.\r\nRCPT TO:<b@example.org>"
  await inbox.add("a\r\nCc: b@example.org", { comment, appName: comment, contact })
  expect(mails.map(({ recipients }) => recipients)).toEqual([["team@example.com", "lead@example.com"]])
  expect(mails[0]!.headers.filter((header) => /^(reply-to|b?cc|rcpt)/i.test(header))).toEqual([])
  expect(mails[0]!.body).toContain(comment)
})

it.each([
  [554, "6 hours"],
  [451, "5 seconds"],
] as const)("goes on after a %i, and tries that mail again in %s", async (code, wait) => {
  const { mails, inbox } = await start()
  await inbox.add(`Answer ${code}`)
  expect(await inbox.failing()).toMatchObject([{ name: "Mail", lastError: `SMTP ${code} (EMESSAGE)` }])
  await inbox.add("b")
  await inbox.pass("1 second")
  expect(mails).toHaveLength(1)
  expect(await inbox.rows("amplify_deliveries")).toMatchObject([{ attempts: 1 }])
  await inbox.pass(wait)
  expect(await inbox.rows("amplify_deliveries")).toMatchObject([{ attempts: 2 }])
})

it.each([
  [{ password: "wrong" }, "SMTP 535 (EAUTH)"],
  [{ to: "nobody@example.com" }, "SMTP 550 (EENVELOPE)"],
])("is shown as failing with %j", async (options, error) => {
  const { inbox } = await start(options)
  await inbox.add("a")
  expect(inbox.logs).toEqual([`Forwarding to Mail failed: ${error}. Check its address and credentials.`])
})

it("mails once, and warns, when only some recipients are refused", async () => {
  const { mails, inbox } = await start({ to: "nobody@example.com, team@example.com" })
  await inbox.add("a")
  expect([mails.length, await inbox.rows("amplify_deliveries")]).toEqual([1, []])
  expect(inbox.logs).toEqual(["The mail server refused 1 of the recipients in mail.to."])
})

it("leaves no socket open to a silent server when it is stopped", async () => {
  const server = createServer({ allowHalfOpen: true }).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close())
  await once(server, "listening")
  const smtp = `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`
  const inbox = await startForwarding({ mail: { ...addresses, smtp } })
  const [[socket]] = await Promise.all([once(server, "connection") as Promise<[Socket]>, inbox.post("a")])
  socket.on("error", () => socket.destroy())
  await inbox.stop()
  // Only a socket that is fully closed answers with a reset.
  await expect.poll(() => (socket.write("2"), socket.destroyed)).toBe(true)
})

it.each([
  ["from the start", "?tls.rejectUnauthorized=false", 1],
  ["by STARTTLS", "?tls.rejectUnauthorized=false", 1],
  ["from the start", "", 0],
  ["by STARTTLS", "", 0],
  ["none", "?requireTLS=true", 0],
])("with TLS %s, a self-signed certificate and %j, sends %i", async (tls, query, sent) => {
  const { mails, inbox } = await start({ tls, query })
  await inbox.add("a")
  expect([mails.length, (await inbox.failing()).length]).toEqual([sent, 1 - sent])
})
