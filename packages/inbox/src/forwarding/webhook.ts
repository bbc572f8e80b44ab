import { createHmac, type KeyObject } from "node:crypto"
import { Clock, Effect, Struct } from "effect"
import type { Destination } from "./destination.js"
import { messageIdOf } from "./message-id.js"
import { postJson } from "./post-json.js"

/** Posts the whole comment, signed by the Standard Webhooks rules. */
export const webhook = (url: URL, key: KeyObject): Destination => ({
  name: "webhook",
  label: "Webhook",
  paceMs: 0,
  send: Effect.fnUntraced(function* (comment) {
    const id = messageIdOf(comment)
    const seconds = Math.floor((yield* Clock.currentTimeMillis) / 1000)
    const json = JSON.stringify({
      type: "comment.created",
      timestamp: comment.receivedAt,
      // The status may change between two tries, and the payload must not.
      data: Struct.omit(comment, ["status"]),
    })
    const signature = createHmac("sha256", key).update(`${id}.${seconds}.${json}`).digest("base64")
    yield* postJson({
      url,
      json,
      headers: {
        "webhook-id": id,
        "webhook-timestamp": `${seconds}`,
        "webhook-signature": `v1,${signature}`,
      },
    })
  }),
})
