// Fakes for the three services of a platform. Each is a layer with controls on it.
import { type App, AppFacts, type Facts, Launcher, Lifecycle, type LifecycleSignals } from "@amplify/core"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { type Script, type Scripted, scripted } from "./script.js"

/** Facts to change. The rest stay as they are. */
export type DeviceFacts = Partial<Omit<Facts, "app">> & { readonly app?: Partial<App> }

/** App and device facts that a test sets. An instance reads them at its launch. */
export interface TestDevice extends Layer.Layer<AppFacts> {
  facts(): Facts
  set(facts: DeviceFacts): void
}

/** Makes a fake device: by default an Android phone with Google Play. `{ stores: [] }` has no store. */
export const testDevice = (initial: DeviceFacts = {}): TestDevice => {
  let facts: Facts = {
    app: { name: "Test App", id: "com.example.app", versionName: "1.0.0", versionCode: 1 },
    platform: "react-native",
    os: "android",
    stores: initial.os && initial.os !== "android" ? [] : ["play"],
  }
  const set = (next: DeviceFacts) => {
    facts = { ...facts, ...next, app: { ...facts.app, ...next.app } }
  }
  set(initial)
  return Object.assign(Layer.succeed(AppFacts, { read: () => Effect.sync(() => facts) }), {
    facts: () => facts,
    set,
  })
}

/** A launcher that opens nothing. Its `calls` are the links. */
export type TestLauncher = Layer.Layer<Launcher> & Scripted<string>

/** Makes a fake launcher. Without a script, opening any link fails the test. */
export const testLauncher = (script?: Script<string>): TestLauncher =>
  scripted("the launcher", script, String, (open) =>
    Layer.succeed(Launcher, {
      open: (url) => Effect.tryPromise({ try: async () => open(url), catch: (cause) => cause }),
    }),
  )

/** A lifecycle whose signals the test gives. A launch starts in the foreground. */
export interface TestLifecycle extends Layer.Layer<Lifecycle>, LifecycleSignals {
  /** Has the next launch start in the background, as for a push or a scheduled task. */
  launchNextInBackground(): void
}

/** Makes a fake lifecycle. */
export const testLifecycle = (): TestLifecycle => {
  const watchers = new Set<LifecycleSignals>()
  let nextLaunch: "foreground" | "background" = "foreground"
  const watch = (signals: LifecycleSignals) => {
    watchers.add(signals)
    signals[nextLaunch]()
    nextLaunch = "foreground"
    return () => void watchers.delete(signals)
  }
  return Object.assign(Layer.succeed(Lifecycle, { watch }), {
    launchNextInBackground: () => {
      nextLaunch = "background"
    },
    foreground: () => watchers.forEach((signals) => signals.foreground()),
    background: () => watchers.forEach((signals) => signals.background()),
    crash: (cause?: unknown) => Promise.all([...watchers].map((signals) => signals.crash(cause))),
  })
}
