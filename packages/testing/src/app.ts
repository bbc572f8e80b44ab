// The driver: an app's life, in the words that its user would use.
import {
  Amplify,
  type AmplifyClient,
  type AmplifyConfig,
  type AmplifyError,
  type Answer,
  type AnswerDetails,
  type Decision,
  type EffectConfig,
  type EventName,
  type PromptEvent,
  type PromptOptions,
  type PromptState,
  type ShowingResult,
} from "@amplify/core"
import * as Context from "effect/Context"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { amplifyOn, supervise } from "./layer.js"
import { completeParts, type Fakes, type TestParts, type Unmet } from "./parts.js"
import { runPromise, turn } from "./real-time.js"
import { type Call, recording } from "./recording.js"
import { settle } from "./settle.js"

const DAY = 86_400_000

/** An app under test. Every step waits until Amplify is idle, and the first one launches the app. */
export interface TestApp {
  /** The running instance. It throws before the first step. */
  readonly amplify: AmplifyClient
  /** What the prompt shows. */
  readonly state: PromptState
  /** What listeners heard, over all launches. */
  readonly events: ReadonlyArray<PromptEvent>
  /** What `onError` heard. */
  readonly errors: ReadonlyArray<AmplifyError>
  /** The collectors tried and the links opened, in order. */
  readonly calls: ReadonlyArray<Call>
  /** Every report that the app's reporters were given, over all launches. Without a reporter it stays empty. */
  readonly results: ReadonlyArray<ShowingResult>

  /** Starts the app, after closing it if it runs. */
  launch(): Promise<void>
  /** The same as `launch`, for a test that reads better with it. */
  restart(): Promise<void>
  /** Installs a version with a higher code, and launches it. */
  update(versionName: string, versionCode?: string | number): Promise<void>
  /** The platform reports a crash. Call `restart` for the next launch. */
  crash(): Promise<void>
  /** Time passes with the app left as it is. */
  passDays(days: number): Promise<void>
  pass(milliseconds: number): Promise<void>
  /** The user comes back to the app on each of the next days: it is closed, a day passes, and it is launched. */
  useForDays(days: number): Promise<void>
  track(event: EventName, times?: number): Promise<void>
  /** Shows the prompt if the rules allow, and says whether they did. */
  prompt(options?: PromptOptions): Promise<boolean>
  /** Gives the answers in turn. It throws for one that the prompt does not offer at that step. */
  answer(...answers: Array<Answer | ({ readonly answer: Answer } & AnswerDetails)>): Promise<void>
  shouldPrompt(): Promise<boolean>
  explain(): Promise<Decision>
  /** Waits until all that was tracked is stored, or storage has given up. */
  idle(): Promise<void>
  close(): Promise<void>
}

/** What a view library's wrapper needs from a driver. */
export interface Stage {
  current?: AmplifyClient
  readonly onLaunch: Set<() => void>
  /** Surrounds every step, as React's `act` must. */
  around(step: () => Promise<void>): Promise<void>
}

export const stages = new WeakMap<TestApp, Stage>()

/** Puts what is missing into the compiler's message. */
type Sufficient<Missing> = [Missing] extends [never]
  ? unknown
  : { readonly "give these in the services part": Missing }

/**
 * Makes a fresh app around a real configuration, whose own `platform` and `storage` are not used.
 *
 * @example
 * const app = testApp(config)
 * await app.useForDays(7)
 * await expect(app).toPrompt()
 */
export const testApp: (<Parts extends TestParts = Record<never, never>>(
  config?: AmplifyConfig,
  replacements?: Parts,
) => TestApp & Omit<Fakes, keyof Parts> & Parts) &
  (<const Config extends EffectConfig, Parts extends TestParts = Record<never, never>>(
    config: Config & NoInfer<Sufficient<Unmet<Config, Parts>>>,
    replacements?: Parts,
  ) => TestApp & Omit<Fakes, keyof Parts> & Parts) = (
  config: EffectConfig = {},
  replacements: TestParts = {},
) => {
  // A wrong option throws here, as it would in the app.
  Amplify.layer(config)
  const parts = completeParts(replacements)
  let supervisor = supervise({}, parts)
  const events: Array<PromptEvent> = []
  const errors: Array<AmplifyError> = []
  const calls: Array<Call> = []
  const results: Array<ShowingResult> = []
  const stage: Stage = { onLaunch: new Set(), around: (step) => step() }
  let launch: Scope.Closeable | undefined

  const onError = (error: AmplifyError) => (errors.push(error), config.onError?.(error))
  const layer = amplifyOn(config, parts, (complete) => {
    supervisor = supervise(complete, parts)
    return Amplify.layer({ ...recording(complete, calls, results), onError })
  })

  const fake = <Name extends "clock" | "device">(name: Name): Fakes[Name] => {
    if (!("set" in parts[name])) throw Error(`This step needs the fake ${name}, but the test replaced it`)
    return parts[name] as Fakes[Name]
  }
  const wait = <A>(work: Promise<A>) =>
    settle(work, "set" in parts.clock ? fake("clock") : undefined, () => supervisor.isWaiting())

  const running = () => {
    if (!stage.current) throw Error("The app is not running: await app.launch() first")
    return stage.current
  }

  const stop = async () => {
    if (launch) await wait(runPromise(Scope.close(launch, Exit.void)))
    launch = stage.current = undefined
  }

  const start = async () => {
    await stop()
    launch = Scope.makeUnsafe()
    stage.current = Context.get(await wait(runPromise(Layer.buildWithScope(layer, launch))), Amplify).client
    stage.current.onEvent((event) => void events.push(event))
    stage.onLaunch.forEach((listener) => listener())
  }

  const idle = async () => {
    await turn()
    if (stage.current) await wait(stage.current.flush())
    await turn()
  }

  const perform = async <A>(action: () => A | Promise<A>): Promise<A> => {
    let result!: A
    await stage.around(async () => {
      result = await action()
    })
    await stage.around(idle)
    supervisor.verify()
    return result
  }

  const step = async <A>(action: (amplify: AmplifyClient) => A | Promise<A>): Promise<A> => {
    if (!launch) await perform(start)
    return perform(() => action(running()))
  }

  // Timers fire one by one, so that what each sets off can set the next.
  const advance = async (milliseconds: number) => {
    const clock = fake("clock")
    if (!(milliseconds >= 0))
      throw Error("Time only passes forward. To set the clock back, use app.clock.set()")
    const end = clock.now() + milliseconds
    for (let next = clock.nextTimer(); next !== undefined && next <= end; next = clock.nextTimer()) {
      await clock.set(next)
      await turn()
    }
    await clock.set(end)
  }
  const pass = (milliseconds: number) => step(() => advance(milliseconds))

  const comeBackTomorrow = async () => {
    await stop()
    await advance(DAY)
    await start()
  }

  const app: TestApp = {
    get amplify() {
      return running()
    },
    get state() {
      return running().promptState()
    },
    events,
    errors,
    calls,
    results,
    launch: () => perform(start),
    restart: () => perform(start),
    update: async (versionName, versionCode) => {
      await app.idle()
      const device = fake("device")
      device.set({
        app: {
          versionName,
          versionCode: versionCode ?? parseInt(`${device.facts().app.versionCode ?? 0}`) + 1,
        },
      })
      await app.launch()
    },
    crash: () =>
      step(async (amplify) => {
        if ("crash" in parts.lifecycle) await wait((parts.lifecycle as Fakes["lifecycle"]).crash())
        else amplify.reportCrash()
      }),
    pass,
    passDays: (days) => pass(days * DAY),
    useForDays: async (days) => {
      for (let day = 0; day < days; day++) await step(comeBackTomorrow)
    },
    track: (event, times = 1) =>
      step((amplify) => {
        for (let time = 0; time < times; time++) amplify.track(event)
      }),
    prompt: (options) => step((amplify) => wait(amplify.promptIfReady(options))),
    answer: async (...answers) => {
      for (const given of answers) {
        const { answer, ...details } = typeof given === "string" ? { answer: given } : given
        await step(async (amplify) => {
          const before = amplify.promptState()
          await wait(amplify.answer(answer, details))
          if (amplify.promptState() === before)
            throw Error(`"${answer}" is no answer at the step "${before.step}"`)
        })
      }
    },
    shouldPrompt: () => step((amplify) => wait(amplify.shouldPrompt())),
    explain: () => step((amplify) => wait(amplify.explain())),
    idle: () => step(() => {}),
    close: () => perform(stop),
  }
  stages.set(app, stage)
  return Object.assign(app, parts) as never
}
