// Usage: forwarding-host OPTIONS. Posts one comment to a mounted inbox, and disposes of it when its input ends.
import { once } from "node:events"
import { createInbox } from "../../src/index.js"

const inbox = createInbox({
  token: "t".repeat(32),
  database: ":memory:",
  rateLimit: 0,
  forwarding: JSON.parse(process.argv[2]!),
})
const feedback = { id: "a", comment: "Slow", createdAt: new Date().toISOString(), facts: {} }
const { ok } = await inbox(
  new Request("http://127.0.0.1/feedback", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(feedback),
  }),
)
console.log(`Stored: ${ok}`)
await once(process.stdin.resume(), "end")
await inbox.dispose()
