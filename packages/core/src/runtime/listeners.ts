// A set of the app's listeners. What one throws is reported and disturbs nothing.
import type { Guard } from "./guard.js"

export interface Listeners<Values extends Array<unknown>> {
  /** Returns a function that removes the listener. */
  readonly add: (listener: (...values: Values) => void) => () => void
  readonly notify: (...values: Values) => void
  readonly hasAny: () => boolean
}

export const makeListeners = <Values extends Array<unknown> = []>(guard: Guard): Listeners<Values> => {
  const listeners = new Set<(...values: Values) => void>()
  return {
    add: (listener) => {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    hasAny: () => listeners.size > 0,
    notify: (...values) => {
      for (const listener of [...listeners]) guard.call("listener", "A listener", () => listener(...values))
    },
  }
}
