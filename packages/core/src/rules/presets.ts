import type { Rule } from "./rule.js"
import { Rules } from "./builders.js"

/** Ready sets of rules. Spread one and add your own. */
export const Presets: {
  /** The default. It has no wait after an update, which an app that ships weekly would never finish. */
  readonly standard: ReadonlyArray<Rule>
  /** The default rules of the Android library that Amplify succeeds. */
  readonly classic: ReadonlyArray<Rule>
  /** The default in the survey flow. It asks again after four months, and needs no review collector. */
  readonly survey: ReadonlyArray<Rule>
} = {
  standard: [
    Rules.collectorAvailable("positive"),
    Rules.installCooldown(7),
    Rules.crashCooldown(7),
    Rules.minSessions(3),
    Rules.maxCount("USER_GAVE_POSITIVE_FEEDBACK", 1),
    Rules.cooldown("USER_GAVE_CRITICAL_FEEDBACK", 120),
    Rules.cooldown("USER_DECLINED_FEEDBACK", 120),
    Rules.cooldown("NATIVE_REVIEW_REQUESTED", 120),
    Rules.cooldown("USER_INDICATED_POSITIVE_OPINION", 60),
    Rules.cooldown("USER_INDICATED_CRITICAL_OPINION", 60),
    Rules.cooldown("PROMPT_SHOWN", 14),
    Rules.maxInWindow("PROMPT_SHOWN", 3, 365),
  ],
  classic: [
    Rules.storeAvailable("play"),
    Rules.updateCooldown(7),
    Rules.crashCooldown(7),
    Rules.maxCount("USER_GAVE_POSITIVE_FEEDBACK", 1),
    Rules.versionNameChanged("USER_GAVE_CRITICAL_FEEDBACK"),
    Rules.versionNameChanged("USER_DECLINED_CRITICAL_FEEDBACK"),
    Rules.versionNameChanged("USER_DECLINED_POSITIVE_FEEDBACK"),
  ],
  survey: [
    Rules.installCooldown(7),
    Rules.crashCooldown(7),
    Rules.minSessions(3),
    Rules.cooldown("USER_GAVE_FEEDBACK", 120),
    Rules.cooldown("USER_DECLINED_FEEDBACK", 120),
    Rules.cooldown("PROMPT_SHOWN", 30),
    Rules.maxInWindow("PROMPT_SHOWN", 3, 365),
  ],
}
