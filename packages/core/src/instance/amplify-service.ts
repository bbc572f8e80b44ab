import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { EventName } from "../base/events.js"
import type { Outlet } from "../base/outlet.js"
import type { Answer, AnswerDetails, Collection } from "../flow/flow.js"
import type { History } from "../history/history.js"
import type { Decision } from "../rules/decision.js"
import type { AppFacts, Launcher, Lifecycle } from "../services/platform.js"
import type { Storage } from "../services/storage.js"
import { assemble } from "./assembly.js"
import type { AmplifyClient } from "./client.js"
import type { OpenOptions, PromptOptions } from "../prompting/options.js"
import { type AmplifyConfig, checkConfig } from "./config.js"
import {
  asPlainConfig,
  configIn,
  type ConfigNeeds,
  type EffectConfig,
  type NoOtherOptions,
} from "./effect-config.js"
import { clientOf } from "./instance.js"
import { makeGuard } from "../runtime/guard.js"
import { effectTime } from "../runtime/time.js"

/** What the `Amplify` service does. Each member is the effect for the `AmplifyClient` method of that name. */
export interface AmplifyService {
  track(event: EventName): Effect.Effect<void>
  readonly reportCrash: Effect.Effect<void>
  readonly shouldPrompt: Effect.Effect<boolean>
  readonly explain: Effect.Effect<Decision>
  promptIfReady(options?: PromptOptions): Effect.Effect<boolean>
  answer(answer: Answer, details?: AnswerDetails): Effect.Effect<void>
  open(outlet: Outlet, details?: OpenOptions): Effect.Effect<Collection>
  readonly history: Effect.Effect<History | undefined>
  readonly reset: Effect.Effect<boolean>
  readonly flush: Effect.Effect<boolean>
  /** The same instance without Effect: for `AmplifyProvider`, the flow's state and listeners. */
  readonly client: AmplifyClient
}

type Needs = Storage | AppFacts | Launcher | Lifecycle

const make = (given: EffectConfig, context: Context.Context<Needs>): AmplifyService => {
  const config = configIn(context, given)
  checkConfig(config)
  const logDebug = (message: string) => void Effect.runForkWith(context)(Effect.logDebug(message))
  const options = { ...config, log: config.log ?? logDebug }
  const guard = makeGuard(options, context, effectTime(context))
  const services = Effect.succeed(context)
  const instance = assemble(options, guard, { platform: services, storage: services, release: Effect.void })
  const { shouldPrompt, explain, promptIfReady, answer, open, history, reset, flush } = instance
  return {
    track: (event) => Effect.sync(() => instance.track(event)),
    reportCrash: Effect.sync(instance.reportCrash),
    shouldPrompt,
    explain,
    promptIfReady,
    answer,
    open,
    history,
    reset,
    flush,
    client: clientOf(instance, guard),
  }
}

/**
 * Amplify as an Effect service. Time comes from Effect's clock, and logs go to its logger at debug level.
 *
 * @example
 * const AmplifyLive = Amplify.layer({ positive: [playStore()] }).pipe(Layer.provide([browser({ app }), indexedDb()]))
 */
export class Amplify extends Context.Service<Amplify, AmplifyService>()("@amplify/core/Amplify") {
  /** A wrong option throws here. Closing the layer disposes the instance. */
  static layer(config?: AmplifyConfig): Layer.Layer<Amplify, never, Needs>
  /** The services that its collectors and rules need are among the layer's needs. */
  static layer<const Config extends EffectConfig>(
    config: Config & NoInfer<NoOtherOptions<Config>>,
  ): Layer.Layer<Amplify, never, Needs | ConfigNeeds<Config>>
  static layer(config: EffectConfig = {}): Layer.Layer<Amplify, never, Needs> {
    checkConfig(asPlainConfig(config), true)
    const instance = Effect.map(Effect.context<Needs>(), (context) => make(config, context))
    return Layer.effect(
      Amplify,
      Effect.acquireRelease(instance, ({ client }) => Effect.promise(() => client.dispose())),
    )
  }
}
