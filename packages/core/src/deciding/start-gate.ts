// What must hold, besides the rules, for a prompt to start; and the one timer for a mounted prompt that must wait.
import type { Flow } from "../flow/flow.js"
import type { Guard } from "../runtime/guard.js"
import type { Presence } from "./presence.js"

/** A mounted prompt, as its presenter describes it to the instance. */
export interface Mount {
  /** Aborts when the prompt is held or unmounted. */
  readonly signal: AbortSignal
  isVisible(): boolean
  /** Told when the prompt would start, if only its place could be seen. */
  onUnseen(): void
}

export interface StartGate {
  /** Whether a prompt that the rules allow may start at this moment. */
  isOpen(flow: Flow, mount?: Mount): boolean
  /** Arranges for a mounted prompt to try again when the gate may have opened. */
  retryWhenOpen(flow: Flow, mount: Mount): void
  /** The same, for the time at which the rules will pass. */
  retryAt(time: number | undefined, mount: Mount): void
  cancelRetry(): void
}

/** `retry` has every mounted prompt try again. */
export const makeStartGate = (guard: Guard, presence: Presence, retry: () => void): StartGate => {
  const mounted = new Set<AbortSignal>()
  let stopTimer: (() => void) | undefined

  const cancelRetry = () => {
    stopTimer?.()
    stopTimer = undefined
  }

  const register = ({ signal }: Mount) => {
    if (mounted.has(signal) || signal.aborted) return
    mounted.add(signal)
    // A prompt mounts because the user has just gone somewhere.
    presence.noteActivity()
    signal.addEventListener("abort", () => {
      mounted.delete(signal)
      if (mounted.size === 0) cancelRetry()
    })
  }

  const retryIn = (milliseconds: number, mount: Mount) => {
    register(mount)
    if (mount.signal.aborted) return
    cancelRetry()
    if (milliseconds < Infinity && presence.isInFront()) stopTimer = guard.after(milliseconds, retry)
  }

  presence.onChange(() => {
    cancelRetry()
    retry()
  })

  return {
    isOpen: (flow, mount) => {
      if (!mount) return presence.isInFront()
      register(mount)
      // The system draws the sheet, so the prompt's own place does not matter to it.
      const isGoodMoment = flow === "silent" ? presence.untilPause() === 0 : mount.isVisible()
      return isGoodMoment && presence.isInFront() && !mount.signal.aborted
    },
    retryWhenOpen: (flow, mount) => {
      retryIn(flow === "silent" ? presence.untilPause() : Infinity, mount)
      if (flow !== "silent") mount.onUnseen()
    },
    retryAt: (time, mount) => retryIn(time === undefined ? Infinity : time - guard.now(), mount),
    cancelRetry,
  }
}
