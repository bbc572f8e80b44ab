// Which flow and which collectors a device gets.
import type { Facts } from "../base/facts.js"
import type { Flow, Scale } from "../flow/flow.js"
import type { Collector } from "../services/collector.js"

/** How to ask, and where the answers go. */
export interface Route {
  /** The default is `opinion`. */
  readonly flow?: Flow
  /** What the survey flow asks for: 5 for five stars, which is the default, or 10 for a score from 0 to 10. */
  readonly scale?: Scale
  /** The collectors for a review, in the order to try them. */
  readonly positive?: ReadonlyArray<Collector>
  /** The collectors for private feedback, in the order to try them. */
  readonly critical?: ReadonlyArray<Collector>
}

/** A different route for some devices. What it leaves out comes from the main options. */
export interface Override extends Route {
  /** The facts that must all match. */
  readonly when: Partial<Pick<Facts, "os" | "installSource" | "platform">>
}

export interface Routes extends Route {
  readonly overrides?: ReadonlyArray<Override>
}

const matches = ({ when }: Override, facts: Facts) =>
  Object.entries(when).every(([fact, value]) => facts[fact as keyof Facts] === value)

export const routeFor = (routes: Routes, facts: Facts): Route => ({
  ...routes,
  ...routes.overrides?.find((override) => matches(override, facts)),
})

/** Each collector once, even one that serves both outlets. */
export const collectorsOf = ({ positive = [], critical = [] }: Route): Array<Collector> => [
  ...new Set([...positive, ...critical]),
]
