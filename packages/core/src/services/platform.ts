// The three services of a platform. They are separate so that a test can replace one.
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { attempt } from "../runtime/attempt.js"
import { checkAppNames, checkOption, isVersionCode } from "../base/checks.js"
import { type Facts, type Store, STORES } from "../base/facts.js"

/** What a platform tells the instance. One that says nothing is taken to be in front. */
export interface LifecycleSignals {
  /** The user has the app in front: at a launch that they can see, and at each return. */
  foreground(): void
  /** The user is not there: at a launch that they cannot see, and each time that they leave. */
  background(): void
  /** `foreground` that starts no session, for code that runs in another's page. */
  inView?(): void
  /** The on-screen keyboard has come up, or gone. A mounted prompt requests no review sheet while it is up. */
  typing?(isTyping: boolean): void
  /**
   * Records a crash. Instances on one history that are given the same `cause` count it once. The promise
   * settles when it is stored or storage has given up, and never rejects.
   */
  crash(cause?: unknown): Promise<unknown>
  /** For a platform whose links end the page. It settles when all is stored or storage has given up. */
  flush?(): Promise<unknown>
}

/** Gives the facts about app and device. `report` takes a fault that left the facts incomplete but usable. */
export class AppFacts extends Context.Service<
  AppFacts,
  { read(report: (cause: unknown) => void): Effect.Effect<Facts, unknown> }
>()("@amplify/core/AppFacts") {}

/** Opens a link, and says whether that worked. */
export class Launcher extends Context.Service<
  Launcher,
  { open(url: string): Effect.Effect<boolean, unknown> }
>()("@amplify/core/Launcher") {}

/** Watches for foregrounding and crashes. `watch` returns a function that removes its handlers. */
export class Lifecycle extends Context.Service<Lifecycle, { watch(signals: LifecycleSignals): () => void }>()(
  "@amplify/core/Lifecycle",
) {}

/** What the `platform` option takes. */
export type PlatformLayer = Layer.Layer<AppFacts | Launcher | Lifecycle, unknown>

/** A platform in plain functions. */
export interface PlatformBackend {
  facts(report: (cause: unknown) => void): Facts | PromiseLike<Facts>
  open(url: string): boolean | PromiseLike<boolean>
  /** Installs handlers, and returns a function that removes them. */
  watch(signals: LifecycleSignals): () => void
}

/** Makes a platform from plain functions. */
export const customPlatform = (backend: PlatformBackend): PlatformLayer =>
  Layer.succeedContext(
    Context.make(Lifecycle, backend).pipe(
      Context.add(Launcher, { open: (url) => attempt(() => backend.open(url)) }),
      Context.add(AppFacts, { read: (report) => attempt(() => backend.facts(report)) }),
    ),
  )

const isUsable = (name: string, value: unknown): boolean => {
  if (name === "versionCode") return isVersionCode(value)
  if (name === "installSource") return STORES.includes(value as Store)
  if (/installedAt|updatedAt/.test(name)) return Number.isFinite(value)
  return typeof value === "string" || !/osVersion|device|screen|locale/.test(name)
}

/**
 * A platform's facts are checked once, so that no later step can trip over them. An odd optional
 * one is left out, and reported by its name.
 */
export const checkFacts = (facts: Facts, report: (cause: unknown) => void): Facts => {
  checkAppNames(facts?.app)
  checkOption(Array.isArray(facts.stores), "stores", "be a list")
  const usable = <Part extends object>(part: Part) =>
    Object.fromEntries(
      Object.entries(part).filter(
        ([name, value]) => value === undefined || isUsable(name, value) || report(name),
      ),
    ) as Part
  return { ...usable(facts), app: usable(facts.app) }
}
