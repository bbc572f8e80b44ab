import type { Rule } from "@amplify/core"
import fc from "fast-check"

const count = fc.integer({ min: 1, max: 3 })

/** An arbitrary for each kind of rule about events and waits. */
export const simpleRules = (
  event: fc.Arbitrary<string>,
  days: fc.Arbitrary<number>,
): Array<fc.Arbitrary<Rule>> => [
  fc.record({ rule: fc.constantFrom("minCount", "maxCount", "minInVersion", "maxInVersion"), event, count }),
  fc.record({ rule: fc.constantFrom("minInWindow", "maxInWindow"), event, count, days }),
  fc.record({ rule: fc.constant("minSince"), event, count, since: event }),
  fc.record({ rule: fc.constantFrom("cooldown", "warmup"), event, days }),
  fc.record({ rule: fc.constantFrom("versionNameChanged", "versionCodeChanged"), event }),
  fc.record({ rule: fc.constantFrom("installCooldown", "updateCooldown", "crashCooldown"), days }),
  fc.record({ rule: fc.constantFrom("minSessions", "minActiveDays"), count }),
]
