// An instance's connection to its platform and its storage, which may be slow to start or fail to.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { AmplifyError } from "../base/error.js"
import { storageKey } from "../history/codec.js"
import { makeStoredHistory, type OpenHistory } from "../recording/stored-history.js"
import { cacheSuccess, type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"
import { AppFacts, checkFacts, Launcher, Lifecycle, type LifecycleSignals } from "../services/platform.js"
import { Storage, type StorageService } from "../services/storage.js"
import type { FactsAmendment } from "./facts-amendment.js"

/** How to get the services. Each effect is run until it succeeds. */
export interface Services {
  readonly platform: Effect.Effect<Context.Context<AppFacts | Launcher | Lifecycle>, unknown>
  readonly storage: Effect.Effect<Context.Context<Storage>, unknown>
  /** Runs last when the instance is disposed. */
  readonly release: Effect.Effect<void>
}

interface Handlers {
  readonly signals: LifecycleSignals
  /** Called once the platform has had the chance to say where the user is. */
  onPlatformWatched(): void
  /** Called when another tab or process has changed the history. */
  onHistoryChanged(): void
}

export interface Connection {
  readonly openHistory: Guarded<OpenHistory>
  readonly storage: Guarded<StorageService>
  /** Installs the platform's and the storage's handlers, now or once each has opened. */
  watch(handlers: Handlers): void
  unwatch(): void
  openLink(url: string): Promise<boolean>
}

export const connect = (
  guard: Guard,
  services: Services,
  namespace: string,
  amend: FactsAmendment,
): Connection => {
  let handlers: Handlers | undefined
  let isPlatformWatched = false
  let unwatchPlatform: (() => void) | undefined
  let unwatchStorage: (() => void) | undefined

  const watchPlatform = (context: Context.Context<Lifecycle>) => {
    // Only once, even if it throws: it may have installed some handlers by then.
    if (!handlers || isPlatformWatched) return
    const { signals, onPlatformWatched } = handlers
    isPlatformWatched = true
    unwatchPlatform = guard.call("platform", "Watching the platform", () =>
      Context.get(context, Lifecycle).watch(signals),
    )
    onPlatformWatched()
  }

  const platform = cacheSuccess(guard, guard.run("platform", "The platform", services.platform)).pipe(
    Effect.tap((context) => Effect.sync(() => watchPlatform(context))),
  )

  const storage = cacheSuccess(guard, guard.run("storage", "Opening storage", services.storage)).pipe(
    Effect.map(Context.get(Storage)),
  )

  // A backend that could not open cannot be watched either, so this is tried until it works.
  const watchStorage = Effect.map(storage, (backend) => {
    unwatchStorage ??= guard.call(
      "storage",
      "Watching the storage",
      () => handlers && backend.watch?.(storageKey("history", namespace), handlers.onHistoryChanged),
    )
  })

  const reportProbe = (cause: unknown) => guard.report(new AmplifyError("platform", "A probe failed", cause))

  const openHistory = Effect.gen(function* () {
    const appFacts = Context.get(yield* platform, AppFacts)
    const readFacts = Effect.suspend(() => appFacts.read(reportProbe)).pipe(
      Effect.map((facts) => checkFacts(amend(facts), reportProbe)),
    )
    const facts = yield* guard.run("platform", "The platform", readFacts)
    return { facts, stored: makeStoredHistory(guard, yield* storage, namespace, facts.app) }
  })

  return {
    openHistory: cacheSuccess(guard, openHistory).pipe(Effect.tap(watchStorage)),
    storage,
    watch: (given) => {
      handlers = given
      guard.fork(watchStorage)
      guard.fork(platform)
    },
    unwatch: () => {
      handlers = undefined
      for (const unwatch of [unwatchPlatform, unwatchStorage])
        guard.call("platform", "Removing a handler", () => unwatch?.())
    },
    openLink: (url) => {
      const open = Effect.flatMap(platform, (context) => Context.get(context, Launcher).open(url))
      // The collector's own time-out covers this.
      return guard.promise(
        guard.run("platform", "Opening a link", open, Infinity).pipe(withSafeAnswer(false)),
      )
    },
  }
}
