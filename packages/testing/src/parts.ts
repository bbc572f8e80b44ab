// The parts around an app's real configuration: fakes, unless a test replaces them.
import {
  AppFacts,
  type Collectors,
  Launcher,
  Lifecycle,
  type Outlet,
  type Storage,
  type StorageLayer,
} from "@amplify/core"
import { checkOption, type ConfigNeeds } from "@amplify/core/adapter"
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
import { type TestStorage, testStorage } from "./storage.js"

/** Replacements for single fakes: another fake, or the real thing. A real platform fits any of its three parts. */
export interface TestParts {
  readonly storage?: StorageLayer
  readonly device?: Layer.Layer<AppFacts, unknown>
  readonly launcher?: Layer.Layer<Launcher, unknown>
  readonly lifecycle?: Layer.Layer<Lifecycle, unknown>
  /** `Layer.empty` leaves the surrounding clock in place. */
  readonly clock?: Layer.Layer<never, unknown>
  /** From `Collectors.layer`: an outlet's collectors, in place of the configuration's. */
  readonly collectors?: Layer.Layer<never, unknown, unknown>
  /** From `Reporters.layer`: the reporters, in place of the configuration's. */
  readonly reporters?: Layer.Layer<never, unknown, unknown>
  /** The app's own services, for collectors and rules that are effects. */
  readonly services?: Layer.Layer<never, unknown>
}

/** The parts that a test gets unless it replaces them. */
export interface Fakes {
  readonly storage: TestStorage
  readonly device: TestDevice
  readonly launcher: TestLauncher
  readonly lifecycle: TestLifecycle
  readonly clock: TestClock
}

export type Provided = Storage | AppFacts | Launcher | Lifecycle

type Given<Parts, Name extends keyof TestParts> =
  Parts extends Record<Name, Layer.Layer<infer Service, unknown, unknown>> ? Service : never

type LayerNeeds<Parts, Name extends keyof TestParts> =
  Parts extends Record<Name, Layer.Layer<never, unknown, infer R>> ? R : never

type Replaced<Service> = Service extends Collectors<infer Which extends Outlet> ? Which : never

/** The services that a configuration needs and the parts do not give. */
export type Unmet<Config, Parts> = Exclude<
  | ConfigNeeds<Config, Replaced<Given<Parts, "collectors">>>
  | LayerNeeds<Parts, "collectors">
  | LayerNeeds<Parts, "reporters">,
  Provided | Given<Parts, "services">
>

export const completeParts = (parts: TestParts): Required<TestParts> => {
  const complete = {
    storage: parts.storage ?? testStorage(),
    device: parts.device ?? testDevice(),
    launcher: parts.launcher ?? testLauncher(),
    lifecycle: parts.lifecycle ?? testLifecycle(),
    clock: parts.clock ?? testClock(),
    collectors: parts.collectors ?? Layer.empty,
    reporters: parts.reporters ?? Layer.empty,
    services: parts.services ?? Layer.empty,
  }
  for (const [name, part] of Object.entries(complete))
    checkOption(Layer.isLayer(part), `the part "${name}"`, "be one layer; join several with Layer.mergeAll")
  return complete
}

/** A real platform brings all three services, so each part gives only its own. */
const only = <Service, Shape>(key: Context.Key<Service, Shape>, layer: Layer.Layer<Service, unknown>) =>
  Layer.provide(Layer.effect(key, Effect.service(key)), layer)

/** All that the instance is given, but for the clock. */
export const servicesOf = (parts: Required<TestParts>): Layer.Layer<Provided, unknown> =>
  Layer.mergeAll(
    parts.storage,
    only(AppFacts, parts.device),
    only(Launcher, parts.launcher),
    only(Lifecycle, parts.lifecycle),
    parts.services,
  )
