// Amplify on a server: many users, one storage, and nothing kept in memory for any of them.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { checkApp, checkOneOf, checkOption } from "../base/checks.js"
import { AmplifyError } from "../base/error.js"
import type { EventName } from "../base/events.js"
import type { App, Facts } from "../base/facts.js"
import { isName, NAME_RULE } from "../base/limits.js"
import { makeRoom, recordEvent, recordForeground } from "../history/changes.js"
import { type Answer, type Flow, FLOWS, possibleOutlets } from "../flow/flow.js"
import { followClock } from "../history/clock.js"
import { edit, type Draft, type History } from "../history/history.js"
import { BAD_NAME, eventRefused, NO_ROOM } from "../recording/change.js"
import { checkDecisionConfig, checkLayer, type DecisionConfig } from "../instance/config.js"
import { type Candidate, makeDecisions } from "../deciding/decisions.js"
import { cacheSuccess, type Guarded, makeGuard, withSafeAnswer } from "../runtime/guard.js"
import { makeLayerBuilder } from "../runtime/layer-builder.js"
import { makeStoredHistory } from "../recording/stored-history.js"
import { systemTime } from "../runtime/time.js"
import type { Decision } from "../rules/decision.js"
import { Storage, type StorageLayer } from "../services/storage.js"
import { eventsOfAnswers, type Question } from "../flow/answers.js"
import { type HandlerOptions, makeHandler, type Opener } from "./handler.js"
import { ownerOf } from "./owner.js"
import { userStorage } from "./user-storage.js"

/** A silent database must not hold a shutdown for all of a long `timeoutMs`. */
const LONGEST_FLUSH_MS = 5000

/** What `createAmplifyServer` takes. */
export interface ServerOptions extends DecisionConfig {
  /** Its version is stamped on the events that the server tracks. */
  readonly app: App
  readonly storage: StorageLayer
  /** With `survey`, the default rules are `Presets.survey`, and answers start at the survey. The others change nothing. */
  readonly flow?: Flow
}

/** Amplify for every user of a backend. No method rejects: a fault goes to `onError`, and the answer is false. */
export interface AmplifyServer {
  /** Counts an event for a user, and says whether it was stored. */
  track(user: string, event: EventName): Promise<boolean>
  shouldPrompt(user: string): Promise<boolean>
  explain(user: string): Promise<Decision>
  /** Decides and records a showing in one step, for a prompt that the server renders or sends. */
  promptIfReady(user: string): Promise<boolean>
  /**
   * Records what a prompt would for these answers, given in turn from `step`, and says whether that was stored.
   *
   * @example
   * await server.answer(user, ["positive", "agree"])
   * await server.answer(user, "rate") // in the survey flow
   */
  answer(
    user: string,
    answers: Answer | ReadonlyArray<Answer>,
    options?: { readonly step?: Question },
  ): Promise<boolean>
  /** Whether a comment's `owner` is this user. One without an owner is anybody's. */
  owns(user: string, owner: unknown): Promise<boolean>
  history(user: string): Promise<History | undefined>
  /** Deletes all that is held on a user, in every namespace, and says whether that worked. */
  deleteUser(user: string): Promise<boolean>
  /** Makes the Fetch API handler that `remote` storage talks to. */
  handler(options: HandlerOptions): (request: Request) => Promise<Response>
  /** Waits up to five seconds for the writes that are under way, cancels what is left, and closes the storage. */
  dispose(): Promise<void>
}

/**
 * Creates one server for all users. A wrong option throws here.
 *
 * @example
 * const server = createAmplifyServer({ app, storage: postgres({ url }) })
 * export const GET = server.handler({ identify: (request) => userIdOf(request) })
 */
export const createAmplifyServer = (options: ServerOptions): AmplifyServer => {
  checkLayer(options?.storage, "storage", "postgres({ url })")
  checkApp(options.app)
  checkDecisionConfig(options)
  checkOneOf(options.flow ?? "opinion", "flow", FLOWS)

  const { app, namespace = "default" } = options
  // A server may be given the configuration of its devices, whose open or silent flow does not apply to a mail.
  const flow = options.flow === "survey" ? "survey" : "opinion"
  const facts: Facts = { app, platform: "server", os: "unknown", stores: [] }
  const guard = makeGuard(options, Context.empty(), systemTime)
  const decisions = makeDecisions(guard, options)
  const { build, release } = makeLayerBuilder()
  const built = cacheSuccess(guard, guard.run("storage", "Opening storage", build(options.storage)))

  const open: Opener = Effect.fnUntraced(function* (user, namespace, maxNamespaces) {
    const shared = Context.get(yield* built, Storage)
    const own = Effect.sync(() => {
      checkOption(isName(user), "a user ID", NAME_RULE)
      return userStorage(shared, user, maxNamespaces)
    })
    const storage = yield* guard.run("identity", "Finding the user", own)
    return { storage, stored: makeStoredHistory(guard, storage, namespace, app) }
  })

  // Which collectors work is for a device to say, so a server takes it that they do.
  const candidate = (user: string): Guarded<Candidate> =>
    Effect.map(open(user, namespace, Infinity), ({ stored }) => ({
      stored,
      facts,
      flow,
      outlets: possibleOutlets(flow),
    }))

  const forUser = <A, B>(user: string, otherwise: B, use: (candidate: Candidate) => Guarded<A>) =>
    guard.promise(candidate(user).pipe(Effect.flatMap(use), withSafeAnswer(otherwise)))

  // An app need not await `track`, so these are what dispose flushes.
  const writes = new Set<Promise<boolean>>()
  const flushable = (write: Promise<boolean>) => {
    writes.add(write)
    return write.finally(() => writes.delete(write))
  }
  const flush = () =>
    new Promise<void>((resolve) => {
      const stopTimer = guard.after(LONGEST_FLUSH_MS, resolve)
      void Promise.all(writes).then(stopTimer).then(resolve)
    })

  /** `change` gives the reason if it must leave the history as it is. */
  const record = Effect.fnUntraced(function* (
    { stored }: Candidate,
    change: (draft: Draft, at: number) => AmplifyError | void,
  ) {
    const at = guard.now()
    const last: { refusal?: AmplifyError | void } = {}
    yield* stored.update((history) => {
      const changed = edit(history, (draft) => {
        followClock(draft, at)
        last.refusal = change(draft, at)
      })
      return last.refusal ? history : changed
    })
    return last.refusal ? refuse(last.refusal) : true
  })

  const refuse = (error: AmplifyError) => {
    guard.report(error)
    return false
  }

  const track = (found: Candidate, event: EventName) =>
    !isName(event)
      ? Effect.succeed(refuse(eventRefused(event, BAD_NAME)))
      : record(found, (draft, at) => {
          if (!makeRoom(draft, event, at, decisions.eventsInRules())) return eventRefused(event, NO_ROOM)
          draft.installedAt ??= at
          recordForeground(draft, at, app)
          recordEvent(draft, event, at, app)
        })

  const answer = (found: Candidate, events: ReadonlyArray<EventName> | AmplifyError) =>
    events instanceof AmplifyError
      ? Effect.succeed(refuse(events))
      : record(found, (draft, at) => events.forEach((event) => recordEvent(draft, event, at, app)))

  return {
    track: (user, event) => flushable(forUser(user, false, (found) => track(found, event))),
    answer: (user, answers, options) =>
      flushable(
        forUser(user, false, (found) =>
          answer(found, eventsOfAnswers([answers].flat(), options?.step ?? flow)),
        ),
      ),
    owns: async (user, owner) => isName(user) && (owner === undefined || owner === (await ownerOf(user))),
    shouldPrompt: (user) => forUser(user, false, decisions.allows),
    explain: (user) => guard.promise(decisions.explain(candidate(user))),
    promptIfReady: (user) =>
      forUser(user, false, (found) =>
        Effect.map(decisions.claim(found, "PROMPT_SHOWN"), ({ outcome }) => outcome === "claimed"),
      ),
    history: (user) => forUser(user, undefined, ({ stored }) => stored.read),
    deleteUser: (user) => {
      const erase = Effect.flatMap(open(user, namespace, Infinity), ({ storage }) =>
        guard.run("storage", "Deleting a user", storage.erase),
      )
      return flushable(guard.promise(erase.pipe(Effect.as(true), withSafeAnswer(false))))
    },
    handler: (handlerOptions) => makeHandler(guard, open, handlerOptions),
    dispose: () => flush().then(() => guard.close(release)),
  }
}
