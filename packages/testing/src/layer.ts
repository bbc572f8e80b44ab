// Assembles the fakes around an app's real configuration.
import {
  Amplify,
  type AmplifyConfig,
  AppFacts,
  Launcher,
  Lifecycle,
  type Storage,
  type StorageLayer,
} from "@amplify/core"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { type TestClock, testClock } from "./clock.js"
import {
  type TestDevice,
  testDevice,
  type TestLauncher,
  testLauncher,
  type TestLifecycle,
  testLifecycle,
} from "./platform.js"
import { supervised } from "./script.js"
import { type TestStorage, testStorage } from "./storage.js"

/** Replacements for single fakes: another fake, or the real thing. A real platform fits any of its three parts. */
export interface TestParts {
  readonly storage?: StorageLayer
  readonly device?: Layer.Layer<AppFacts, unknown>
  readonly launcher?: Layer.Layer<Launcher, unknown>
  readonly lifecycle?: Layer.Layer<Lifecycle, unknown>
  /** `Layer.empty` leaves the surrounding clock in place. */
  readonly clock?: Layer.Layer<never, unknown>
}

/** The parts that a test gets unless it replaces them. */
export interface Fakes {
  readonly storage: TestStorage
  readonly device: TestDevice
  readonly launcher: TestLauncher
  readonly lifecycle: TestLifecycle
  readonly clock: TestClock
}

export const completeParts = (parts: TestParts): Required<TestParts> => ({
  storage: parts.storage ?? testStorage(),
  device: parts.device ?? testDevice(),
  launcher: parts.launcher ?? testLauncher(),
  lifecycle: parts.lifecycle ?? testLifecycle(),
  clock: parts.clock ?? testClock(),
})

/** What the fakes among the parts and the collectors have to say. */
export const supervise = (
  config: AmplifyConfig,
  parts: Required<TestParts>,
): { verify(): void; isWaiting(): boolean } => {
  const routes = [config, ...(config.overrides ?? [])]
  const members = [
    ...Object.values(parts),
    ...routes.flatMap(({ positive = [], critical = [] }) => [...positive, ...critical]),
  ]
  const fakes = members.flatMap((member) => supervised.get(member) ?? [])
  return {
    verify: () => fakes.forEach((fake) => fake.verify?.()),
    isWaiting: () => fakes.some((fake) => fake.isWaiting()),
  }
}

/** A real platform brings all three services, so each part gives only its own. */
const only = <Service, Shape>(key: Context.Key<Service, Shape>, layer: Layer.Layer<Service, unknown>) =>
  Layer.provide(Layer.effect(key, Effect.service(key)), layer)

export const servicesOf = ({
  storage,
  device,
  launcher,
  lifecycle,
}: Required<TestParts>): Layer.Layer<Storage | AppFacts | Launcher | Lifecycle, unknown> =>
  Layer.mergeAll(storage, only(AppFacts, device), only(Launcher, launcher), only(Lifecycle, lifecycle))

/**
 * The `Amplify` service on fakes, fresh at each build, with a `TestClock`. The configuration's own
 * `platform` and `storage` are not used. An unscripted call fails the test when the layer closes.
 *
 * @example
 * it.effect("asks", () => Amplify.use((amplify) => amplify.shouldPrompt).pipe(Effect.provide(testLayer(config))))
 */
export const testLayer = (config: AmplifyConfig = {}, parts: TestParts = {}): Layer.Layer<Amplify, unknown> =>
  Layer.suspend(() => {
    const all = completeParts(parts)
    const verified = Layer.effectDiscard(
      Effect.addFinalizer(() => Effect.sync(supervise(config, all).verify)),
    )
    return Amplify.layer(config).pipe(
      Layer.provide([servicesOf(all), verified]),
      Layer.provideMerge(all.clock),
    )
  })
