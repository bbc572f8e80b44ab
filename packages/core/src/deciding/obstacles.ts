// Why nothing shows although the rules allow a prompt. This only explains: the start gate and the presenter decide.
import { needsCollector } from "../flow/flow.js"
import type { Obstacle } from "../rules/decision.js"
import type { Guard } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"
import type { Candidate } from "./decisions.js"
import type { Presence } from "./presence.js"

/** From the nearest to showing to the farthest. Of several mounted prompts, the nearest gives the reason. */
const STATUSES = ["ready", "unseen", "already-asked", "held"] as const

export type PromptStatus = (typeof STATUSES)[number]

/** A mounted prompt tells its status through its subscriber, which every stand-in for an instance passes on. */
export interface Subscriber {
  (): void
  readonly watchStatus?: (onStatus: (status: PromptStatus) => void) => void
}

export interface Obstacles {
  /** Follows a prompt's status, or tells any other subscriber when one changes. It returns a function that stops it. */
  follow(subscriber: Subscriber): () => void
  /** Notes that the app calls `promptIfReady()` itself, and so needs no mounted prompt. */
  noteStartByApp(): void
  find(candidate: Candidate, isPromptOpen: boolean): Obstacle | undefined
  log(obstacle: Obstacle): void
}

const LOG_LINES: Record<Obstacle, string> = {
  "no-sheet": "this device or build has no review sheet",
  "no-collector": "no collector is available",
  background: "the app is in the background",
  "not-mounted": "none is mounted",
  held: "it is held",
  "already-asked": "it has asked already",
  unseen: "its place cannot be seen",
  "waiting-for-pause": "the review sheet waits for a pause",
}

export const missingCollector = ({ flow, outlets }: Candidate): Obstacle | undefined => {
  if (!needsCollector(flow) || outlets.length > 0) return undefined
  return flow === "silent" ? "no-sheet" : "no-collector"
}

export const makeObstacles = (guard: Guard, presence: Presence): Obstacles => {
  const statuses = new Map<Subscriber, PromptStatus>()
  const observers = makeListeners(guard)
  let isStartedByApp = false

  const log = (obstacle: Obstacle) => guard.log(`no prompt: ${LOG_LINES[obstacle]}`)

  const followPrompt = (subscriber: Subscriber) => {
    let isMounted = true
    subscriber.watchStatus?.((status) => {
      if (!isMounted || statuses.get(subscriber) === status) return
      statuses.set(subscriber, status)
      // A held prompt never tries to start, which is when the other obstacles are logged.
      if (status === "held") log(status)
      observers.notify()
    })
    return () => {
      isMounted = false
      if (statuses.delete(subscriber)) observers.notify()
    }
  }

  return {
    log,
    follow: (subscriber) => (subscriber?.watchStatus ? followPrompt(subscriber) : observers.add(subscriber)),
    noteStartByApp: () => {
      isStartedByApp = true
    },
    find: (candidate, isPromptOpen) => {
      const status = STATUSES.find((each) => [...statuses.values()].includes(each))
      if (isPromptOpen) return status === "held" ? status : undefined
      const missing = missingCollector(candidate)
      if (missing) return missing
      if (!presence.isInFront()) return "background"
      // Without any subscriber there is no interface, and the app drives the flow by itself.
      if (!status) return observers.hasAny() && !isStartedByApp ? "not-mounted" : undefined
      if (status === "held" || status === "already-asked") return status
      if (candidate.flow === "silent") return presence.untilPause() > 0 ? "waiting-for-pause" : undefined
      return status === "unseen" ? status : undefined
    },
  }
}
