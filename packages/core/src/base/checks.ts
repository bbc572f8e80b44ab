// Checks of what an app passes in. Each throws an error that names the option and the fix.
import { AmplifyError } from "./error.js"
import type { App } from "./facts.js"
import { isName, NAME_RULE } from "./limits.js"

/**
 * Throws a configuration error that names the option and what it must be, unless `valid`.
 *
 * For Amplify's own packages; apps do not need it.
 */
export function checkOption(valid: unknown, option: string, fix: string): asserts valid {
  if (!valid) throw new AmplifyError("config", `Amplify: ${option} must ${fix}`)
}

export const checkPositive = (value: unknown, option: string): void =>
  checkOption(typeof value === "number" && value > 0 && value < Infinity, option, "be a number above 0")

export const checkOneOf = (value: unknown, option: string, choices: ReadonlyArray<unknown>): void =>
  checkOption(choices.includes(value), option, `be one of ${choices.join(", ")}`)

export const isVersionCode = (code: unknown): boolean => /^\d.{0,99}$/.test(`${code ?? 0}`)

export const checkAppNames = (app: App): void => {
  for (const field of ["name", "id", "versionName"] as const) {
    checkOption(isName(app?.[field]), `app.${field}`, NAME_RULE)
  }
}

/**
 * Throws a configuration error unless the app has a name, an ID and a version.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const checkApp = (app: App): void => {
  checkAppNames(app)
  checkOption(isVersionCode(app.versionCode), "app.versionCode", 'be like 42 or "10.14.1"')
}
