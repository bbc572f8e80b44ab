// Puts an instance together, from the bottom up: each part is made from parts that stand above it in this file.
import * as Effect from "effect/Effect"
import { AmplifyError } from "../base/error.js"
import type { EventName } from "../base/events.js"
import { isCommentBox, makeCollectorChain } from "../collecting/collector-chain.js"
import { makeCollectorHosts } from "../collecting/collector-hosts.js"
import { makeReporting } from "../collecting/reporting.js"
import { collectorsOf, routeFor } from "../collecting/route.js"
import { makeDecisions } from "../deciding/decisions.js"
import { makeObstacles } from "../deciding/obstacles.js"
import { makePresence } from "../deciding/presence.js"
import { makeStartGate } from "../deciding/start-gate.js"
import { TAKE_OVER } from "../notes/handover.js"
import { makeAnswer } from "../prompting/answer.js"
import { makeCommentBox } from "../prompting/comment-box.js"
import { makeCurrentPrompt } from "../prompting/current-prompt.js"
import { makeDeliver } from "../prompting/deliver.js"
import { makeOpen } from "../prompting/open.js"
import { makePromptEvents } from "../prompting/prompt-events.js"
import { resendInterruptedComment } from "../prompting/resend.js"
import { makeRouteResolver } from "../prompting/resolved-route.js"
import { makeShowings } from "../prompting/showing.js"
import { makeStart } from "../prompting/start.js"
import { makeCommentDrafts } from "../recording/comment-drafts.js"
import { makePendingChanges } from "../recording/pending-changes.js"
import { openSleepNotes } from "../recording/sleep-notes.js"
import { makeTracker } from "../recording/tracker.js"
import { makeWaitingMarks } from "../recording/waiting-marks.js"
import { type Guard, withSafeAnswer } from "../runtime/guard.js"
import { makeListeners } from "../runtime/listeners.js"
import type { AmplifyConfig } from "./config.js"
import { connect, type Services } from "./connection.js"
import { factsAmendmentOf } from "./facts-amendment.js"
import type { Instance } from "./instance.js"
import { makeLeaving } from "./leaving.js"
import { makeLifetime, untilDisposed } from "./lifetime.js"
import { makeTakeOver } from "./take-over.js"
import { makeWakeConditions } from "./wake-condition.js"

export const assemble = (config: AmplifyConfig, guard: Guard, services: Services): Instance => {
  const { namespace = "default" } = config
  const lifetime = makeLifetime()
  const subscribers = makeListeners(guard)
  const connection = connect(guard, services, namespace, factsAmendmentOf(config))
  const { storage } = connection
  const historyUntilDisposed = untilDisposed(lifetime, connection.openHistory)

  // Deciding.
  const decisions = makeDecisions(guard, config)
  const presence = makePresence(guard)
  const gate = makeStartGate(guard, presence, subscribers.notify)
  const obstacles = makeObstacles(guard, presence)

  // Recording. It goes on during dispose, which flushes.
  const sleepNotes = openSleepNotes(storage, namespace)
  const marks = makeWaitingMarks(guard, sleepNotes)
  const pending = makePendingChanges({
    guard,
    namespace,
    storage,
    openHistory: connection.openHistory,
    sleepNotes,
    eventsInRules: decisions.eventsInRules,
  })
  const tracker = makeTracker(guard, pending)
  const drafts = makeCommentDrafts(guard, storage, namespace, marks.mark)
  const upToDateHistory = Effect.gen(function* () {
    yield* historyUntilDisposed
    presence.assumeInUseIfUnstated()
    yield* pending.flush
    return yield* historyUntilDisposed
  })

  // Collecting.
  const hosts = makeCollectorHosts(guard, storage, namespace, marks.mark)
  const chain = makeCollectorChain(guard, hosts, connection.openLink)
  const collectors = Effect.map(connection.openHistory, ({ facts }) => collectorsOf(routeFor(config, facts)))
  const canHaveDraft = Effect.map(collectors, (all) => all.some(isCommentBox))
  const reporting = makeReporting(guard, hosts, config.reporters)

  // Prompting.
  const routes = makeRouteResolver(config, historyUntilDisposed, chain)
  const promptRoute = Effect.andThen(upToDateHistory, routes.forPrompt)
  const events = makePromptEvents(guard, tracker)
  const current = makeCurrentPrompt(events, subscribers.notify)
  const deliver = makeDeliver(chain, events)
  const showings = makeShowings(guard, reporting, namespace)
  const box = makeCommentBox({
    guard,
    current,
    drafts,
    showings,
    canHaveDraft,
    hasSubscribers: subscribers.hasAny,
  })

  // Telling a dormant stand-in when to wake. This too goes on during dispose.
  const candidate = makeRouteResolver(config, connection.openHistory, chain).forPrompt
  const wakeConditions = makeWakeConditions({ guard, sleepNotes, marks, decisions, candidate })

  // What the app can ask for.
  const flush = Effect.gen(function* () {
    const isStored = yield* pending.flush.pipe(Effect.as(true), withSafeAnswer(false))
    yield* reporting.flush
    yield* drafts.flush.pipe(withSafeAnswer(undefined))
    yield* wakeConditions.flush
    return isStored
  })

  const track = (event: EventName) => {
    if (lifetime.isDisposed())
      return guard.report(new AmplifyError("disposed", "An event was tracked after dispose()"))
    presence.assumeInUseIfUnstated()
    presence.noteActivity()
    tracker.track(event, presence.isInFront())
  }

  const explain = decisions.explain(promptRoute, (route) => {
    const obstacle = obstacles.find(route, !!current.get())
    if (obstacle) obstacles.log(obstacle)
    return obstacle
  })

  const subscribe = (onChange: () => void) => {
    const stops = [subscribers.add(onChange), obstacles.follow(onChange)]
    return () => stops.forEach((stop) => stop())
  }

  const reportCrash = (cause?: unknown) => {
    if (!lifetime.isDisposed()) tracker.crash(cause)
    return guard.promise(flush)
  }

  const { reset, shutDown } = makeLeaving({
    guard,
    namespace,
    connection,
    presence,
    gate,
    pending,
    tracker,
    drafts,
    hosts,
    chain,
    collectors,
    reporting,
    current,
    flush,
    release: services.release,
  })

  // How the parts react to the world outside.
  const hideIfDoneElsewhere = Effect.andThen(current.hideIfAnsweredElsewhere, box.hideIfSentElsewhere)
  const onHistoryChanged = () => {
    wakeConditions.update()
    guard.fork(Effect.andThen(hideIfDoneElsewhere, Effect.sync(subscribers.notify)))
  }
  marks.onCleared(wakeConditions.update)
  pending.onAdded(wakeConditions.beforeStoring)
  pending.onStored(wakeConditions.update)
  // A showing is stored by its claim, and not as a pending change.
  events.addListener(wakeConditions.update)
  pending.onStored((hasStoredOthers) => (hasStoredOthers ? onHistoryChanged() : subscribers.notify()))

  let isFirstUse = true
  const resumeEarlierWork = Effect.gen(function* () {
    for (const collector of yield* lifetime.unlessDisposed(collectors)) chain.start(collector)
    reporting.start()
    // This also has the draft read in time for `open()`, and removes one that is too old.
    if (yield* canHaveDraft)
      yield* resendInterruptedComment({ drafts, chain, showings, route: routes.forOpen })
  })
  presence.onUse((isAtStart) => {
    tracker.foreground(isAtStart)
    guard.fork(isFirstUse ? resumeEarlierWork : hideIfDoneElsewhere)
    isFirstUse = false
  })
  presence.onLeave(tracker.background)

  // Nothing is written until the platform or the app says something, so a server render stays quiet.
  connection.watch({
    signals: {
      foreground: () => presence.set("in-use"),
      inView: () => presence.set("in-view"),
      background: () => presence.set("background"),
      typing: presence.setTyping,
      crash: reportCrash,
      flush: () => guard.promise(flush),
    },
    onPlatformWatched: presence.notePlatformWatched,
    onHistoryChanged,
  })

  return {
    track,
    reportCrash: () => void reportCrash(),
    shouldPrompt: promptRoute.pipe(Effect.flatMap(decisions.allows), withSafeAnswer(false)),
    explain,
    promptIfReady: makeStart({
      guard,
      decisions,
      gate,
      obstacles,
      current,
      deliver,
      box,
      showings,
      route: promptRoute,
      boxRoute: routes.forOpen,
    }),
    promptState: current.state,
    answer: makeAnswer({ current, events, chain, deliver, box }),
    open: makeOpen({ current, events, deliver, box, route: routes.forOpen }),
    subscribe,
    onEvent: events.addListener,
    history: upToDateHistory.pipe(
      Effect.flatMap(({ stored }) => stored.read),
      withSafeAnswer(undefined),
    ),
    reset: lifetime.unlessDisposed(reset).pipe(withSafeAnswer(false)),
    flush,
    [TAKE_OVER]: makeTakeOver({ guard, flush, track, notifySubscribers: subscribers.notify }),
    dispose: (options) => {
      if (options?.erase && lifetime.isDisposed())
        guard.report(new AmplifyError("disposed", "Only the first call of dispose() can erase"))
      return lifetime.dispose(() => shutDown(options?.erase))
    },
  }
}
