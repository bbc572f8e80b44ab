import { nearestName } from "@amplify/core/server"
import { inputError } from "../input-error.js"
import type { SimulateOptions } from "../options.js"

const MOST_THRESHOLDS = 1000

/** The replay records these itself, so no row needs to name them. */
const DERIVED_EVENTS = ["APP_SESSION_STARTED"]

export const checkSweep = ({ sweep, target }: SimulateOptions): void => {
  if (target !== undefined) {
    if (typeof target !== "number" || !(target > 0 && target <= 1))
      throw inputError("The target must be above 0 and at most 1, or a percentage such as 15%")
    if (!sweep) throw inputError("A target needs a sweep to choose from, such as --sweep purchase=1..10")
  }
  if (sweep === undefined) return
  if (typeof sweep?.event !== "string" || sweep.event === "")
    throw inputError('The sweep must be like { event: "purchase", from: 1, to: 10 }')
  const { from, to } = sweep
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || from < 1)
    throw inputError(`The sweep's counts must be whole numbers from 1 up, and not ${from}..${to}`)
  if (from > to) throw inputError(`The sweep must go upwards: write ${to}..${from}, and not ${from}..${to}`)
  if (to - from >= MOST_THRESHOLDS)
    throw inputError(`A sweep tries at most ${MOST_THRESHOLDS} counts, and ${from}..${to} has more`)
}

export const checkSweptEvent = ({ sweep }: SimulateOptions, events: ReadonlyArray<string>): void => {
  if (!sweep || events.includes(sweep.event) || DERIVED_EVENTS.includes(sweep.event)) return
  throw inputError(
    `The sweep is of "${sweep.event}", which never occurs in the rows. Did you mean "${nearestName(sweep.event, events)}"?`,
  )
}
