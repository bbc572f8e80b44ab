export { Amplify } from "./amplify.js"
export type { AmplifyClient, PromptListener, PromptOptions } from "./client.js"
export type { Collector, CollectorHost, CollectorRequest, Outlet } from "./collector.js"
export type { AmplifyConfig } from "./config.js"
export { type AmplifyOptions, createAmplify } from "./create-amplify.js"
export type { Decision } from "./decision.js"
export type { AmplifyService } from "./engine.js"
export { AmplifyError, type ErrorCode } from "./error.js"
export type { EventName, PromptEvent } from "./events.js"
export type { App, Facts, Os, Store } from "./facts.js"
export type { Answer, AnswerDetails, Collection, Flow, PromptState, Step } from "./flow.js"
export type { EventRecord, History } from "./history.js"
export { type KeyValueBackend, keyValueStorage } from "./key-value-storage.js"
export type { Locale, PromptText } from "./locale.js"
export {
  AppFacts,
  customPlatform,
  Launcher,
  Lifecycle,
  type LifecycleSignals,
  type PlatformBackend,
  type PlatformLayer,
} from "./platform.js"
export { Presets } from "./presets.js"
export type { Rule, RuleContext } from "./rule.js"
export { Rules } from "./rules.js"
export {
  customStorage,
  Storage,
  type StorageBackend,
  type StorageLayer,
  type StorageService,
  type TextChange,
} from "./storage.js"
export type { Verdict } from "./verdict.js"
