// An instance's options, and their checks at creation.
import * as Layer from "effect/Layer"
import { checkCollectors } from "../services/collector.js"
import { checkOneOf, checkOption, checkPositive } from "../base/checks.js"
import type { AmplifyError } from "../base/error.js"
import { FLOWS } from "../flow/flow.js"
import { checkReporters, type Reporter } from "../services/reporter.js"
import type { Override, Route } from "../collecting/route.js"
import { isName, NAME_RULE } from "../base/limits.js"
import type { RuleSource } from "../rules/rule.js"
import { checkRules } from "../rules/validation.js"

/** The options that a device and a server share. */
export interface DecisionConfig {
  /** All must pass. The default is `Presets.standard`, or in the survey flow `Presets.survey`; your list replaces it. */
  readonly rules?: RuleSource
  /** Names a separate history: for debug builds, a major release, a feature or a user. */
  readonly namespace?: string
  /** Overrides every rule, "never" included. For development. */
  readonly alwaysShow?: boolean
  /** How long "later" blocks. The default is 60. */
  readonly laterDays?: number
  /** How long storage, the platform, a rule or a collector may take. The default is 10,000. */
  readonly timeoutMs?: number
  /** Hears of every fault after creation. */
  readonly onError?: (error: AmplifyError) => void
  /** Receives a line for each event, decision and fault. Without it, nothing is printed. */
  readonly log?: (message: string) => void
}

/** Everything about an instance but its platform and storage. */
export interface AmplifyConfig extends DecisionConfig, Route {
  /** The first one that matches the device applies. */
  readonly overrides?: ReadonlyArray<Override>
  /** Each hears what came of every showing. Without one, nothing is reported. */
  readonly reporters?: ReadonlyArray<Reporter>
}

const OPTIONS: ReadonlyArray<string> = [
  "platform",
  "storage",
  "rules",
  "flow",
  "positive",
  "critical",
  "overrides",
  "namespace",
  "alwaysShow",
  "laterDays",
  "timeoutMs",
  "onError",
  "log",
  "scale",
  "reporters",
]

export const checkLayer = (layer: unknown, option: string, example: string): void =>
  checkOption(Layer.isLayer(layer), option, `be a ${option} layer, such as ${example}`)

export const checkDecisionConfig = (config: DecisionConfig): void => {
  const { rules = [], namespace = "default", laterDays = 1, timeoutMs = 1 } = config
  if (typeof rules !== "function") checkRules(rules)
  // Half a surrogate pair cannot be encoded into a key.
  checkOption(isName(namespace) && !/[\ud800-\udfff]/u.test(namespace), "namespace", NAME_RULE)
  checkPositive(laterDays, "laterDays")
  checkPositive(timeoutMs, "timeoutMs")
  for (const [option, type] of [
    ["alwaysShow", "boolean"],
    ["onError", "function"],
    ["log", "function"],
  ] as const) {
    checkOption([type, "undefined"].includes(typeof config[option]), option, `be a ${type}`)
  }
}

const checkRoute = (
  { flow = "opinion", scale = 5, positive, critical }: Route,
  path: string,
  mayGainSheet: boolean,
): void => {
  checkOneOf(flow, `${path}flow`, FLOWS)
  checkOneOf(scale, `${path}scale`, [5, 10])
  for (const [outlet, chain = []] of Object.entries({ positive, critical })) {
    checkCollectors(chain, path + outlet)
    for (const collector of chain) collector.check?.(flow)
  }
  const hasSheet = positive?.some((collector) => collector.kind === "native") ?? mayGainSheet
  checkOption(flow !== "silent" || hasSheet, `${path}positive`, "include nativeReview() for the silent flow")
}

/** `awaitsLayers` says that a layer may yet provide a list of collectors that is left out. */
export const checkConfig = (config: AmplifyConfig, awaitsLayers = false): void => {
  for (const option of Object.keys(config)) checkOneOf(option, `the option "${option}"`, OPTIONS)
  checkDecisionConfig(config)
  checkRoute(config, "", awaitsLayers)
  const { overrides = [], reporters = [] } = config
  checkReporters(reporters)
  checkOption(
    Array.isArray(overrides) && overrides.every((each) => each?.when),
    "overrides",
    "be a list of { when, … }",
  )
  for (const [index, override] of overrides.entries())
    checkRoute({ ...config, ...override }, `overrides[${index}].`, awaitsLayers)
}
