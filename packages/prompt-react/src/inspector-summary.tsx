// The inspector's first lines: whether it asks, and if nothing shows, why.
import type { Decision, Step } from "@amplify/core"
import { type ReactNode, useSyncExternalStore } from "react"
import { useAmplify } from "./context.js"

const HEADLINES: Record<Decision["reason"], string> = {
  "rules-passed": "Would ask: every rule passes",
  "always-show": "Would ask: alwaysShow is on",
  blocked: "Would not ask now",
  fault: "Would not ask: something failed",
}

const OUT_OF_SIGHT = "Nothing shows yet: the prompt's place is hidden or out of view."
const NOT_STARTED =
  "Nothing shows: no prompt is mounted, or it is held, has asked already, or waits for the user to be there or to pause."

const formatTime = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })

const outlook = ({ allowed, error, eligibleAt }: Decision, step: Step, isOutOfSight: boolean) => {
  if (error) return error.message
  if (step !== "hidden") return "The rules below decide the next prompt, and do not close this one."
  if (allowed) return isOutOfSight ? OUT_OF_SIGHT : NOT_STARTED
  return eligibleAt === undefined
    ? "Waiting alone will not change that."
    : `Next eligible on ${formatTime(eligibleAt)}.`
}

const watchDocument = (onChange: () => void) => {
  const observer = new MutationObserver(onChange)
  observer.observe(document, { childList: true, subtree: true })
  return () => observer.disconnect()
}

/** A prompt keeps a probe in the page for as long as it is due and unseen. */
const hasProbe = () => document.querySelector("[data-amplify-probe]") !== null

export const Summary = ({ decision }: { readonly decision: Decision }): ReactNode => {
  const { subscribe, promptState } = useAmplify()
  const step = useSyncExternalStore(subscribe, () => promptState().step)
  const isOutOfSight = useSyncExternalStore(watchDocument, hasProbe)
  const isOpen = step !== "hidden"
  return (
    <>
      <p data-passed={isOpen || decision.allowed}>
        <b>{isOpen ? `Asking now: the ${step} step` : HEADLINES[decision.reason]}</b>
      </p>
      <small>{outlook(decision, step, isOutOfSight)}</small>
    </>
  )
}
