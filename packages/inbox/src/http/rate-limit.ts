import { Clock, Effect } from "effect"
import { Refusal } from "./refusal.js"

const WINDOW_MS = 60_000
const MOST_CLIENTS = 50_000

/** Counts for each client, over the minute that began with its first request. */
export interface RateLimit {
  /** Fails with 429 if the client has used up its minute, and otherwise counts `cost` requests. */
  take(client: string, cost?: number): Effect.Effect<void, Refusal>
}

export const makeRateLimit = (limit: number): RateLimit => {
  // Dropping the older of two generations bounds the memory, with no sweep and no timer.
  let current = new Map<string, { count: number; readonly endsAt: number }>()
  let previous: typeof current = new Map()
  let rotatesAt = 0

  const windowOf = (client: string, now: number) => {
    if (now >= rotatesAt || current.size >= MOST_CLIENTS) {
      previous = current
      current = new Map()
      rotatesAt = now + WINDOW_MS
    }
    const known = current.get(client) ?? previous.get(client)
    // A window that ends over a minute from now is from before the clock was set back.
    if (known && now < known.endsAt && known.endsAt <= now + WINDOW_MS) return known
    const window = { count: 0, endsAt: now + WINDOW_MS }
    current.set(client, window)
    return window
  }

  return {
    take: (client, cost = 1) =>
      Effect.flatMap(Clock.currentTimeMillis, (now) => {
        const window = windowOf(client, now)
        if (window.count < limit) {
          window.count += cost
          return Effect.void
        }
        const seconds = Math.ceil((window.endsAt - now) / 1000)
        const message = `Too many requests. Try again in ${seconds} s.`
        return Effect.fail(new Refusal({ status: 429, message, headers: { "retry-after": `${seconds}` } }))
      }),
  }
}
