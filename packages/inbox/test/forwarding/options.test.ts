import { inspect } from "node:util"
import { expect, it } from "vitest"
import type { ForwardingOptions } from "../../src/forwarding/layer.js"
import { SECRET, startForwarding } from "./running.js"

const url = "http://127.0.0.1/s3cret"
const mail = { smtp: "smtp://a:s3cret@127.0.0.1", from: "a@example.com", to: "b@example.com" }

it.each([
  ["forwarding", { slak: url }],
  ["slack", { slack: "s3cret" }],
  ["slack", { slack: "" }],
  ["discord", { discord: "ftp://127.0.0.1/s3cret" }],
  ["inboxUrl", { inboxUrl: "/s3cret" }],
  ["webhook", { webhook: url }],
  ["webhook.url", { webhook: { url: "http://a:s3cret@127.0.0.1", secret: SECRET } }],
  ["webhook.secret", { webhook: { url } }],
  ["webhook.secret", { webhook: { url, secret: "whsec_s3cret" } }],
  ["mail", { mail: null }],
  ["mail.smtp", { mail: { ...mail, smtp: url } }],
  ["mail.from", { mail: { ...mail, from: "a@example.com, b@example.com" } }],
  ["mail.from", { mail: { ...mail, from: undefined } }],
  ["mail.to", { mail: { ...mail, to: [] } }],
  ["mail.to", { mail: { ...mail, to: "a@example.com b@example.com" } }],
  ["mail.to", { mail: { ...mail, to: ["a@example.com", "team"] } }],
  ["mail.to", { mail: { ...mail, to: "a@example.com\r\nBcc: b@example.com" } }],
])("names %s, and repeats no value, for %j", async (option, options) => {
  const error = await startForwarding(options as ForwardingOptions).catch((error: unknown) => error)
  expect(error).toHaveProperty("message", expect.stringContaining(`option "${option}" must be`))
  expect(inspect(error)).not.toContain("s3cret")
})

it("stores nothing for forwarding without a destination", async () => {
  const inbox = await startForwarding({})
  await inbox.add("a")
  expect([await inbox.rows("amplify_deliveries"), await inbox.failing(), inbox.logs]).toEqual([[], [], []])
})
