// Sends one message, with retries. It leaves the outbox only when it is delivered, or has been handed to `onError`.
import type { CollectorHost } from "@amplify/core"
import type { Message } from "./message.js"
import type { EndpointOptions } from "./options.js"
import { post, type Reply } from "./post.js"

const FIRST_BACK_OFF_MS = 2000
const LONGEST_BACK_OFF_MS = 900_000
const MAX_AGE_DAYS = 30
const DAY_MS = 86_400_000

/** The host has reported a storage fault by the time that it rejects. */
export const succeeds = (write: Promise<void>): Promise<boolean> =>
  write.then(
    () => true,
    () => false,
  )

/** Waits out a back-off, or less if the network comes back. It is false once the instance is disposed. */
const backOff = async (host: CollectorHost, failures: number): Promise<boolean> => {
  const longest = Math.min(FIRST_BACK_OFF_MS * 2 ** (failures - 1), LONGEST_BACK_OFF_MS)
  let onOnline = (): void => {}
  const online = new Promise<void>((resolve) => {
    onOnline = () => resolve()
    globalThis.addEventListener?.("online", onOnline)
  })
  const isAlive = await host.sleep(Math.ceil(longest * (0.5 + Math.random() / 2)), online)
  globalThis.removeEventListener?.("online", onOnline)
  return isAlive
}

interface TryOptions {
  /** While the user is still waiting, any refusal is final, since the next collector can take the comment. */
  readonly isUserWaiting?: () => boolean
  /** Asked in place of the message's own. */
  readonly isStillWaiting?: Message["isStillWaiting"]
  readonly signal?: AbortSignal
}

export interface Sender {
  tryOnce(options?: TryOptions): Promise<Reply>
  /** Goes on after a try that has failed, or without one. */
  keepTrying(last?: Reply): Promise<void>
}

export const senderFor = (options: EndpointOptions, host: CollectorHost, message: Message): Sender => {
  const reported = new Set<string>()

  const reportOnce = (problem: unknown) => {
    if (problem === undefined || reported.has(`${problem}`)) return
    reported.add(`${problem}`)
    host.report(problem)
  }

  const tryOnce: Sender["tryOnce"] = async ({
    isUserWaiting,
    isStillWaiting = message.isStillWaiting,
    signal,
  } = {}) => {
    const reply = await post(options, host, { ...message, isStillWaiting }, signal)
    if (reply.outcome === "delivered") {
      message.onDelivered?.()
      await succeeds(message.remove())
    }
    if (reply.outcome === "retry") {
      reportOnce(reply.problem)
      if (reply.notBefore) await succeeds(message.postpone(reply.notBefore))
    }
    if (reply.outcome !== "refused") return reply

    const why = `${options.url} refused a ${message.kind} with ${reply.status || "a redirect"}`
    if (reply.isRetryable && !isUserWaiting?.()) {
      reportOnce(Error(`${why}, so it is kept`))
      return { outcome: "retry" }
    }
    await succeeds(message.giveUp(why, reply.status))
    return reply
  }

  const isTooOld = () => host.now() - Date.parse(message.createdAt) > MAX_AGE_DAYS * DAY_MS

  return {
    tryOnce,
    keepTrying: async (last) => {
      let reply = last ?? { outcome: "retry", notBefore: message.notBefore }
      for (let failures = last ? 1 : 0; reply.outcome === "retry"; failures++) {
        if (failures > 0 && !(await backOff(host, failures))) return
        // No server's wait is longer than a day, so a longer one comes from a wrong clock.
        const wait = Math.min((reply.notBefore ?? 0) - host.now(), DAY_MS)
        if (wait > 0 && !(await host.sleep(wait))) return
        reply = await tryOnce()
        // An old message gets its try first, as when the app has not been opened for weeks.
        if (reply.outcome === "retry" && isTooOld() && (await message.isStillWaiting()))
          return message.giveUp(`a ${message.kind} could not be delivered in ${MAX_AGE_DAYS} days`)
      }
    },
  }
}
