// An instance that is not there yet. It imports nothing of the engine, to keep the first load small.
import type { PromptState } from "../flow/flow.js"
import type { AmplifyClient } from "../instance/client.js"

const HIDDEN: PromptState = { step: "hidden", outlets: [] }

export interface LoadOptions {
  readonly onError?: (cause: unknown) => void
  readonly timeoutMs?: number
}

interface Deferred {
  /** Keeps calls in order until the instance has loaded. One that needs an answer loads it. */
  readonly client: AmplifyClient
  /** Makes a call once the instance has loaded, after those that are waiting. */
  readonly later: (call: (client: AmplifyClient) => void) => void
  readonly loadWhenIdle: () => Promise<unknown>
}

const whenIdle = () =>
  new Promise((resolve) => {
    if (typeof requestIdleCallback === "function") requestIdleCallback(resolve, { timeout: 3000 })
    else setTimeout(resolve)
  })

type Question =
  "shouldPrompt" | "promptIfReady" | "explain" | "answer" | "open" | "history" | "reset" | "flush" | "dispose"

/** `load` gives nothing if the instance is no longer wanted. */
export const deferAmplify = (
  load: () => PromiseLike<AmplifyClient | undefined>,
  { onError, timeoutMs = 30_000 }: LoadOptions,
): Deferred => {
  let client: AmplifyClient | undefined
  let waiting: Array<(client: AmplifyClient) => void> | undefined = []
  let loading: Promise<unknown> | undefined
  let loadingWhenIdle: Promise<unknown> | undefined

  const later = (call: (client: AmplifyClient) => void) => void (client ? call(client) : waiting?.push(call))

  const loadNow = () =>
    (loading ??= new Promise((resolve) => {
      const timer = setTimeout(resolve, timeoutMs)
      void Promise.resolve()
        .then(load)
        .then((loaded) => {
          client = loaded
          if (loaded) waiting?.forEach(later)
        })
        .catch(onError)
        .catch(() => {})
        .then(() => {
          // After a failure nothing will ever take calls, so they must not pile up.
          waiting = undefined
          resolve(clearTimeout(timer))
        })
    }))

  const loadWhenIdle = () => (loadingWhenIdle ??= whenIdle().then(loadNow))

  /** Forwards a method that gives a promise. `ready` says how urgently the instance is loaded for it. */
  const ask =
    <Name extends Question>(
      name: Name,
      otherwise?: Awaited<ReturnType<AmplifyClient[Name]>>,
      ready = loadNow,
    ) =>
    async (...values: Array<unknown>) => {
      // Once the instance is there, the call must reach it within the user's click.
      if (!client) await ready()
      return client ? Reflect.apply(client[name], client, values) : otherwise
    }

  const listen = (attach: (client: AmplifyClient) => () => void) => {
    let detach: (() => void) | undefined
    later((loaded) => (detach ??= attach(loaded)))
    return () => (detach ??= () => {})()
  }

  return {
    later,
    loadWhenIdle,
    client: {
      track: (event) => later((loaded) => loaded.track(event)),
      reportCrash: () => later((loaded) => loaded.reportCrash()),
      shouldPrompt: ask("shouldPrompt", false, loadWhenIdle),
      promptIfReady: ask("promptIfReady", false, loadWhenIdle),
      explain: ask("explain", { allowed: false, reason: "fault", rules: [] }),
      promptState: () => client?.promptState() ?? HIDDEN,
      answer: ask("answer"),
      open: ask("open", { outcome: "failed" }),
      subscribe: (onChange) => listen((loaded) => loaded.subscribe(onChange)),
      onEvent: (listener) => listen((loaded) => loaded.onEvent(listener)),
      history: ask("history"),
      reset: ask("reset", false),
      flush: ask("flush", false),
      dispose: ask("dispose"),
    },
  }
}
