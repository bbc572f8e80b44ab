import { nearestName } from "@amplify/core/server"
import { checkRates } from "./simulation/answers.js"
import { checkSweep } from "./simulation/check-sweep.js"
import type { SimulateOptions } from "./options.js"
import { inputError } from "./input-error.js"

const OPTIONS: ReadonlyArray<keyof SimulateOptions> = [
  "files",
  "columns",
  "timeFormat",
  "encoding",
  "exclude",
  "keep",
  "policies",
  "flow",
  "answers",
  "seed",
  "laterDays",
  "crashes",
  "sweep",
  "target",
  "user",
  "onProgress",
]

const checkNames = (given: object, known: ReadonlyArray<string>) => {
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown) throw inputError(`"${unknown}" is no option. Did you mean "${nearestName(unknown, known)}"?`)
}

export const checkOptions = (options: SimulateOptions): void => {
  checkNames(options ?? {}, OPTIONS)
  if (!Array.isArray(options?.files) || options.files.length === 0)
    throw inputError("Name at least one file of events")
  checkNames(options.columns ?? {}, ["user", "event", "time", "version", "install"])
  for (const name of ["exclude", "keep"] as const) {
    const events = options[name] ?? []
    if (!Array.isArray(events) || events.some((event) => typeof event !== "string"))
      throw inputError(`"${name}" must be a list of event names`)
  }
  if (!Number.isInteger(options.seed ?? 1)) throw inputError("The seed must be a whole number")
  checkSweep(options)
  checkRates(options.answers ?? {}, options.flow ?? "opinion")
}
