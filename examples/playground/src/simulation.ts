// The app's real Amplify set-up, with two layers swapped: a clock that can be moved, and a launcher
// that shows links and opens none.
import { http, httpReporter } from "@amplify/collectors-http"
import { playStore } from "@amplify/collectors-play"
import { Amplify, type AmplifyClient, Launcher, Presets, Rules } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"

const DAY = 86_400_000
const SAVED = "amplify-playground"

export interface World {
  readonly day: number
  readonly build: number
  readonly notes: ReadonlyArray<string>
  readonly log: ReadonlyArray<{ readonly day: number; readonly text: string }>
  readonly link?: string
  readonly amplify?: AmplifyClient
}

const START: World = {
  day: 0,
  build: 0,
  notes: ["Call the vet about Miso", "Gift idea: a pasta machine"],
  log: [],
}

let world: World = { ...START, ...JSON.parse(localStorage.getItem(SAVED) ?? "{}") }
let runtime: ManagedRuntime.ManagedRuntime<Amplify, unknown> | undefined
let lastAction: Promise<unknown> = Promise.resolve()
const listeners = new Set<() => void>()

const update = (change: Partial<World>) => {
  world = { ...world, ...change }
  localStorage.setItem(SAVED, JSON.stringify({ day: world.day, build: world.build, notes: world.notes }))
  listeners.forEach((listener) => listener())
}

const log = (text: string) => update({ log: [...world.log, { day: world.day, text }] })

export const versionOf = ({ build }: World): string => `2.${1 + build}.0`

const realClock = Effect.runSync(Effect.service(Clock.Clock))
const movedClock: Clock.Clock = Object.assign(Object.create(realClock), {
  currentTimeMillisUnsafe: () => Date.now() + world.day * DAY,
})

const launcher = Layer.succeed(Launcher, { open: (link) => Effect.sync(() => (update({ link }), true)) })

const launch = async (change: Partial<World> = {}) => {
  await runtime?.dispose()
  update(change)
  const platform = browser({
    app: {
      name: "Notes",
      id: "com.example.notes",
      versionName: versionOf(world),
      versionCode: 1 + world.build,
    },
  })
  runtime = ManagedRuntime.make(
    Amplify.layer({
      rules: [...Presets.standard, Rules.minCount("note_saved", 3)],
      positive: [playStore()],
      critical: [
        http({ url: "/inbox/feedback", context: () => ({ day: world.day, notes: world.notes.length }) }),
      ],
      reporters: [httpReporter({ url: "/inbox/results" })],
      onError: ({ message }) => log(message),
    }).pipe(
      Layer.provide(launcher),
      Layer.provide([platform, indexedDb(), Layer.succeed(Clock.Clock, movedClock)]),
    ),
  )
  const { client } = await runtime.runPromise(Amplify)
  client.onEvent(log)
  return client
}

/** Actions take turns, since some of them replace the instance. */
const action =
  <Arguments extends Array<unknown>>(run: (...values: Arguments) => unknown) =>
  (...values: Arguments): void =>
    void (lastAction = lastAction.then(() => run(...values)).catch((cause) => log(`${cause}`)))

const track = (event: string) => {
  world.amplify?.track(event)
  log(event)
}

interface Simulation {
  world(): World
  subscribe(listener: () => void): () => void
  start(): void
  track(event: string): void
  saveNote(text: string): void
  /** `daily` has the user open the app on each of the days, and not only on the last. */
  passDays(days: number, daily?: boolean): void
  ship(): void
  crash(): void
  reset(): void
}

export const simulation: Simulation = {
  world: () => world,
  subscribe: (listener) => {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },
  start: action(async () => update({ amplify: await launch() })),
  track: action(track),
  saveNote: action((text) => {
    update({ notes: [text, ...world.notes] })
    track("note_saved")
  }),
  passDays: action(async (days, daily) => {
    const end = world.day + days
    while (daily && world.day < end - 1) await launch({ day: world.day + 1 })
    update({ amplify: await launch({ day: end }) })
    log(
      daily
        ? `Opened the app daily for ${days} days`
        : `Opened the app ${days === 1 ? "a day" : `${days} days`} later`,
    )
  }),
  ship: action(async () => {
    update({ amplify: await launch({ build: world.build + 1 }) })
    log(`Updated to ${versionOf(world)}`)
  }),
  crash: action(() => {
    reportError(Error("A crash from the playground"))
    log("An uncaught error")
  }),
  reset: action(async () => {
    const amplify = await launch({ ...START, link: undefined })
    await amplify.reset()
    update({ amplify })
  }),
}
