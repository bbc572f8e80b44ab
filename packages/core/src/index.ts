export { AmplifyError, type ErrorCode } from "./base/error.js"
export type { EventName, PromptEvent } from "./base/events.js"
export type { App, Facts, Os, Store } from "./base/facts.js"
export type { Outlet } from "./base/outlet.js"
export type { Answer, AnswerDetails, Collection, Flow, PromptState, Scale, Step } from "./flow/flow.js"
export type { ShowingOutcome, ShowingResult } from "./flow/result.js"
export type { EventRecord, History } from "./history/history.js"
export { Amplify, type AmplifyService } from "./instance/amplify-service.js"
export type { AmplifyClient } from "./instance/client.js"
export type { AmplifyConfig } from "./instance/config.js"
export { type AmplifyOptions, createAmplify } from "./instance/create-amplify.js"
export type { EffectConfig } from "./instance/effect-config.js"
export type { Locale, PromptText } from "./presenter/locale.js"
export type { PromptTheme } from "./presenter/theme.js"
export type { PromptListener, PromptOptions } from "./prompting/options.js"
export { Rules } from "./rules/builders.js"
export type { Decision, Obstacle } from "./rules/decision.js"
export { Presets } from "./rules/presets.js"
export type { Rule, RuleContext } from "./rules/rule.js"
export type { Verdict } from "./rules/verdict.js"
export type { Collector, CollectorHost, CollectorRequest } from "./services/collector.js"
export { customStorage, type StorageBackend } from "./services/custom-storage.js"
export { type EffectCollector, type EffectRule, EffectRules } from "./services/effect-pieces.js"
export { type KeyValueBackend, keyValueStorage } from "./services/key-value-storage.js"
export { Collectors } from "./services/outlet-collectors.js"
export {
  AppFacts,
  customPlatform,
  Launcher,
  Lifecycle,
  type LifecycleSignals,
  type PlatformBackend,
  type PlatformLayer,
} from "./services/platform.js"
export type { BackgroundReporter, Reporter } from "./services/reporter.js"
export { Reporters } from "./services/reporters-layer.js"
export { Storage, type StorageLayer, type StorageService, type TextChange } from "./services/storage.js"
