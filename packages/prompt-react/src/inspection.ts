"use client"

// What the inspectors for the web and for React Native both show. It needs no DOM.
import type { Decision, History, Obstacle, Step } from "@amplify/core"
import { useSyncExternalStore } from "react"
import { useAmplify } from "./context.js"
import { useDecision, useReading } from "./use-decision.js"

const HEADLINES: Record<Decision["reason"], string> = {
  "rules-passed": "Would ask: every rule passes",
  "always-show": "Would ask: alwaysShow is on",
  blocked: "Would not ask now",
  fault: "Would not ask: something failed",
}

const OBSTACLES: Record<Obstacle, string> = {
  "no-sheet":
    "Nothing shows: there is no review sheet here. TestFlight, the web and Android without Play have none.",
  "no-collector": "Nothing shows: no collector is available on this device.",
  background: "Nothing shows yet: the app is in the background.",
  "not-mounted": "Nothing shows: no prompt is mounted.",
  held: "Nothing shows: the prompt is held.",
  "already-asked": "Nothing shows: the prompt has asked already. Mount it again, or force it.",
  unseen: "Nothing shows yet: the prompt's place is hidden or out of view.",
  "waiting-for-pause": "Nothing shows yet: the review sheet waits for a pause, with the keyboard down.",
}

const formatTime = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })

const outlookOf = ({ allowed, error, eligibleAt, obstacle }: Decision, step: Step) => {
  if (error) return error.message
  if (obstacle) return OBSTACLES[obstacle]
  if (step !== "hidden") return "The rules below decide the next prompt, and do not close this one."
  if (allowed) return "Nothing is in the way."
  return eligibleAt === undefined
    ? "Waiting alone will not change that."
    : `Next eligible on ${formatTime(eligibleAt)}.`
}

/** What an inspector draws. */
export interface Inspection {
  /** True if a prompt is open, or the rules allow one. */
  readonly isAsking: boolean
  readonly headline: string
  /** What happens next, or why nothing shows. */
  readonly outlook: string
  readonly verdicts: Decision["rules"]
  readonly history?: History
}

/**
 * The instance's state in words, kept up to date. It is undefined until the decision is known.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const useInspection = (): Inspection | undefined => {
  const amplify = useAmplify()
  const decision = useDecision()
  const history = useReading(amplify.history, amplify)
  const step = useSyncExternalStore<Step>(
    amplify.subscribe,
    () => amplify.promptState().step,
    () => "hidden",
  )
  if (!decision) return undefined
  const isOpen = step !== "hidden"
  return {
    isAsking: isOpen || decision.allowed,
    headline: isOpen ? `Asking now: the ${step} step` : HEADLINES[decision.reason],
    outlook: outlookOf(decision, step),
    verdicts: decision.rules,
    history,
  }
}
