// A session is its time of expiry, signed. Nothing is stored for it, so every copy of an inbox accepts it.
import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto"
import { Clock, Effect } from "effect"
import { DAY } from "../domain/day.js"
import { Settings } from "../store/settings.js"
import type { StoreError } from "../store/store-error.js"

export const SESSION_COOKIE = "amplify_inbox"
export const SESSION_MS: number = 30 * DAY

const digest = (text: string) => createHash("sha256").update(text).digest()

/** Takes the same time wherever the two differ. */
export const isSameSecret = (given: string, expected: string): boolean =>
  timingSafeEqual(digest(given), digest(expected))

export const newSecret = (): string => randomBytes(32).toString("base64url")

export interface Sessions {
  readonly start: Effect.Effect<string>
  isValid(session: string): Effect.Effect<boolean>
}

/** The token is part of the key, so a new token ends all sessions. */
export const makeSessions: (token: string) => Effect.Effect<Sessions, StoreError, Settings> =
  Effect.fnUntraced(function* (token) {
    const settings = yield* Settings
    // Without this, whoever saw a cookie could try guesses at the token offline.
    const salt = yield* settings.getOrSet("session-salt", newSecret())
    const signed = (expiresAt: number) =>
      `${expiresAt}.${createHmac("sha256", `${salt}:${token}`).update(`${expiresAt}`).digest("base64url")}`
    return {
      start: Effect.map(Clock.currentTimeMillis, (now) => signed(now + SESSION_MS)),
      isValid: (session) =>
        Effect.map(Clock.currentTimeMillis, (now) => {
          const expiresAt = parseInt(session, 10)
          return now < expiresAt && isSameSecret(session, signed(expiresAt))
        }),
    }
  })
