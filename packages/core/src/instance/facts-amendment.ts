// Lets a configuration carry facts. A test's device takes the place of the platform that would have given them.
import type { Facts } from "../base/facts.js"

export type FactsAmendment = (facts: Facts) => Facts

// A symbol survives the copying of a configuration, and is not among its options.
const AMENDMENT = Symbol.for("amplify/facts-amendment")

/**
 * The same configuration, for an instance that passes its platform's facts through `amend`.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const withAmendedFacts = <Config extends object>(
  config: Config,
  amend: (facts: Facts) => Facts,
): Config => ({ ...config, [AMENDMENT]: amend })

export const factsAmendmentOf = (config: object): FactsAmendment =>
  (config as { [AMENDMENT]?: FactsAmendment })[AMENDMENT] ?? ((facts) => facts)
