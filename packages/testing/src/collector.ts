import type { Collector, CollectorRequest } from "@amplify/core"
import { type Script, type Scripted, scripted } from "./script.js"

/** A collector that follows a script and records its requests. */
export type TestCollector = Collector & Scripted<CollectorRequest>

/**
 * Makes a fake collector. Without a script, any call fails the test.
 *
 * @example
 * positive: [testCollector("store", false), testCollector("web", [true, "hang"])]
 */
export const testCollector = (
  name: string,
  script?: Script<CollectorRequest>,
  rest: Partial<Omit<Collector, "name" | "collect">> = {},
): TestCollector =>
  scripted(
    `the collector "${name}"`,
    script,
    ({ outlet }) => `a ${outlet} answer`,
    (collect) => ({ ...rest, name, collect }),
  )
