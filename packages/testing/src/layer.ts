// Assembles the parts around an app's real configuration.
import { Amplify, type AmplifyConfig, type EffectConfig } from "@amplify/core"
import { configIn } from "@amplify/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { completeParts, type Provided, servicesOf, type TestParts, type Unmet } from "./parts.js"
import { supervisionOf } from "./script.js"

/** What the fakes among the parts and the collectors have to say. */
interface Supervisor {
  verify(): void
  isWaiting(): boolean
}

export const supervise = (config: AmplifyConfig, parts: Required<TestParts>): Supervisor => {
  const routes = [config, ...(config.overrides ?? [])]
  const collectors = routes.flatMap(({ positive = [], critical = [] }) => [...positive, ...critical])
  const fakes = [...Object.values(parts), ...collectors].flatMap((member) => supervisionOf(member) ?? [])
  return {
    verify: () => fakes.forEach((fake) => fake.verify?.()),
    isWaiting: () => fakes.some((fake) => fake.isWaiting()),
  }
}

/** The service on the parts. `instrument` gets the configuration with the test's collectors and reporters in it. */
export const amplifyOn = (
  config: EffectConfig,
  parts: Required<TestParts>,
  instrument: (config: AmplifyConfig) => Layer.Layer<Amplify, never, Provided>,
): Layer.Layer<Amplify, unknown> =>
  Layer.unwrap(
    Effect.map(
      Layer.build(Layer.merge(parts.collectors, parts.reporters) as Layer.Layer<never, unknown>),
      (provided) => instrument(configIn(provided, config)),
    ),
  ).pipe(Layer.provide(servicesOf(parts)), Layer.provideMerge(parts.clock))

/**
 * The `Amplify` service on fakes, fresh at each build, with a `TestClock`. The configuration's own
 * `platform` and `storage` are not used. An unscripted call fails the test when the layer closes.
 *
 * @example
 * it.effect("asks", () => Amplify.use((amplify) => amplify.shouldPrompt).pipe(Effect.provide(testLayer(config))))
 */
export const testLayer: ((config?: AmplifyConfig, parts?: TestParts) => Layer.Layer<Amplify, unknown>) &
  (<const Config extends EffectConfig, Parts extends TestParts = Record<never, never>>(
    config: Config,
    parts?: Parts,
  ) => Layer.Layer<Amplify, unknown, Unmet<Config, Parts>>) = (
  config: EffectConfig = {},
  parts: TestParts = {},
) =>
  Layer.suspend(() => {
    const all = completeParts(parts)
    return amplifyOn(config, all, (complete) => {
      const verified = Effect.addFinalizer(() => Effect.sync(supervise(complete, all).verify))
      return Layer.provide(Amplify.layer(complete), Layer.effectDiscard(verified))
    })
  })
