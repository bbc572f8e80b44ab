// A stand-in that notes what happens, and loads the engine only when a prompt may be due. It never decides to ask.
import type { App } from "../base/facts.js"
import { isName } from "../base/limits.js"
import { newWriter } from "../history/receipts.js"
import type { AmplifyClient } from "../instance/client.js"
import { offerHandover, TAKE_OVER, type TakesOver } from "../notes/handover.js"
import { eraseNotebook, type Note, notebookOf, noteWriter } from "../notes/notebook.js"
import { type CrashFilter, watchCrashes } from "../page/crashes.js"
import { deferAmplify } from "./deferred.js"
import { watchPresence } from "./page-presence.js"
import { wakeTime } from "./wake-time.js"

/** What `dormantAmplify` takes. The first four must be the same as in the set-up that it loads. */
export interface DormantOptions {
  readonly namespace?: string
  /** The `user` of `remote` storage. */
  readonly user?: string
  /** With it, each note has its page's version. Without it, an update counts from when the engine next loads. */
  readonly app?: Pick<App, "versionName" | "versionCode">
  /** The `isCrash` of `browser()`. */
  readonly isCrash?: CrashFilter
  /** Loads the engine for a new visitor too. Set it if your rules can pass in the first session, or with `alwaysShow`. */
  readonly loadInFirstSession?: boolean
  /** Hears when loading fails. */
  readonly onError?: (cause: unknown) => void
  /** How long loading may take. The default is 30,000. */
  readonly timeoutMs?: number
}

/** An instance that may be asleep. */
export interface DormantAmplify extends AmplifyClient {
  /** True until the engine has loaded. Subscribers are called after that. */
  readonly isAsleep: () => boolean
}

/**
 * Stands in for an instance on a website, and loads it only when that could matter. Until then it notes events,
 * visits and crashes in localStorage, and the instance later stores them as if it had been there.
 *
 * @example
 * export const amplify = dormantAmplify(() => import("./setup").then((module) => module.amplify))
 */
export const dormantAmplify = (
  load: () => PromiseLike<AmplifyClient>,
  options: DormantOptions = {},
): DormantAmplify => {
  const notebook = notebookOf(options)
  const writer = newWriter()
  const writeNote = noteWriter(notebook, writer, options.app)
  const hasNotebook = writeNote("launch")
  /** Notes are taken until the engine has loaded, since the page may be left while it loads. */
  let state: "asleep" | "waking" | "loading" | "awake" | "disposed" = "asleep"
  let timer: ReturnType<typeof setTimeout> | undefined

  const loadEngine = async (): Promise<AmplifyClient | undefined> => {
    if (state === "disposed") return undefined
    state = "loading"
    if (hasNotebook) offerHandover(notebook, writer)
    const engine = await load()
    stop("awake")
    later((loaded: AmplifyClient & TakesOver) => loaded[TAKE_OVER]?.(notebook, writer))
    return engine
  }

  const { client, later, loadWhenIdle } = deferAmplify(loadEngine, options)

  const wake = () => {
    if (state !== "asleep") return
    state = "waking"
    void loadWhenIdle()
  }

  /** Wakes the engine if it is needed, or else looks again when it will be. It says whether the engine is needed. */
  const wakeIfNeeded = (): boolean => {
    if (state === "asleep") {
      const wait = hasNotebook ? wakeTime(notebook, options.loadInFirstSession) - Date.now() : 0
      clearTimeout(timer)
      if (wait > 0) timer = setTimeout(wakeIfNeeded, wait)
      else wake()
    }
    return state !== "asleep" && state !== "disposed"
  }

  /** Says whether it has dealt with the matter. If it has not, the engine must. */
  const note = (kind: Note["kind"], event?: string) => {
    if (state === "awake" || state === "disposed") return state === "disposed"
    const isNoted = hasNotebook && writeNote(kind, event)
    // A burst of events needs only one look at all the notes.
    clearTimeout(timer)
    timer = setTimeout(isNoted ? wakeIfNeeded : wake)
    return isNoted
  }

  const reportCrash = () => {
    if (!note("event", "APP_CRASHED")) client.reportCrash()
  }

  const stopWatching = [...watchPresence(note), watchCrashes(reportCrash, options.isCrash)]
  const stop = (next: "awake" | "disposed") => {
    state = next
    clearTimeout(timer)
    for (const stopOne of stopWatching) stopOne()
  }

  wakeIfNeeded()

  return {
    ...client,
    isAsleep: () => state !== "awake",
    track: (event) => {
      // The engine reports a name that it cannot take.
      if (!isName(event)) wake()
      else if (note(globalThis.document?.hidden ? "event" : "use", event)) return
      client.track(event)
    },
    reportCrash,
    shouldPrompt: async () => wakeIfNeeded() && client.shouldPrompt(),
    promptIfReady: async (prompt) => (prompt?.force || wakeIfNeeded()) && client.promptIfReady(prompt),
    flush: async () => !wakeIfNeeded() || client.flush(),
    dispose: async (how) => {
      if (how?.erase || state === "loading" || state === "awake") await client.dispose(how)
      // If the load failed, the stand-in is still taking notes, and no engine has erased them.
      stop("disposed")
      if (how?.erase) eraseNotebook(notebook)
    },
  }
}
