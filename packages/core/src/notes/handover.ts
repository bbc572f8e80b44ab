// How a stand-in and the engine that it loads find each other. The two may be in separate bundles, so they
// meet under global symbols, and not in a variable of this module.
import type { Notebook } from "./notebook.js"

const slots = globalThis as Record<symbol, string | undefined>

/** Comes before the load, because an engine starts to write as soon as it is created. */
export const offerHandover = ({ prefix }: Notebook, writer: string): void => {
  slots[Symbol.for(prefix)] = writer
}

/** Gives the stand-in's name as a writer, if it is still on offer. Only the notebook's own engine looks here. */
export const takeHandover = ({ prefix }: Notebook): string | undefined => {
  const writer = slots[Symbol.for(prefix)]
  delete slots[Symbol.for(prefix)]
  return writer
}

/** The key of the method that a stand-in calls on the instance, once that has loaded. */
export const TAKE_OVER: unique symbol = Symbol.for("amplify/dormant")

export interface TakesOver {
  [TAKE_OVER]?(notebook: Notebook, writer: string): void
}
