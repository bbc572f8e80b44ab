// What can happen in an app, as changes to its history.
import { type EventName, isBuiltIn } from "../base/events.js"
import type { App, Facts } from "../base/facts.js"
import { MAX_DAYS, MAX_EVENTS, MAX_RECENT, SESSION_GAP } from "../base/limits.js"
import { YEAR } from "./clock.js"
import { copyEvents, type Draft, eventsOf, localDayOf, withLatest } from "./history.js"
import { nextRanks } from "./order.js"

/**
 * Says whether the event can be recorded. In a full history, it takes the place of the app's event that
 * has gone unused longest, if that is for over a year and it is not one to `keep`.
 */
export const makeRoom = (
  { events }: Draft,
  event: string,
  at: number,
  keep: ReadonlyArray<string> = [],
): boolean => {
  if (event in events || isBuiltIn(event)) return true
  const own = eventsOf({ events }).filter(([name]) => !isBuiltIn(name))
  if (own.length < MAX_EVENTS) return true
  const [stalest] = own
    .filter(([name, { lastAt }]) => lastAt < at - YEAR && !keep.includes(name))
    .sort(([, a], [, b]) => a.lastAt - b.lastAt)
  return !!stalest && delete events[stalest[0]]
}

export const recordEvent = (draft: Draft, event: EventName, at: number, app: App): void => {
  const before = draft.events[event]
  draft.events[event] = {
    count: (before?.count ?? 0) + 1,
    firstAt: before?.firstAt ?? at,
    // Setting the clock back must not end a wait.
    lastAt: Math.max(before?.lastAt ?? at, at),
    versionName: app.versionName,
    versionCode: app.versionCode,
    versionCount: (before?.versionName === app.versionName ? before.versionCount : 0) + 1,
    recent: withLatest(before?.recent ?? [], at, MAX_RECENT),
    ranks: nextRanks(draft, event, at),
  }
}

/** Notes that the app is in use, which holds off the next session. */
export const recordActivity = (draft: Draft, at: number): void => {
  const day = localDayOf(at)
  if (!draft.days.includes(day)) draft.days = withLatest(draft.days, day, MAX_DAYS)
  draft.activeAt = at
}

export const recordForeground = (draft: Draft, at: number, app: App): void => {
  if (at - (draft.activeAt ?? -Infinity) >= SESSION_GAP) recordEvent(draft, "APP_SESSION_STARTED", at, app)
  recordActivity(draft, at)
}

export const recordLaunch = (draft: Draft, at: number, { app, installedAt, updatedAt }: Facts): void => {
  // Platforms say "unknown" with -1 or 1970, and keep a wrong clock's stamp for good.
  const known = (time = 0) => (time > 0 && time <= at + YEAR ? time : undefined)
  draft.installedAt = known(installedAt) ?? draft.installedAt ?? at
  const isFirst = draft.versionName === undefined
  const isNewVersion = draft.versionName !== app.versionName || draft.versionCode !== app.versionCode
  draft.updatedAt = known(updatedAt) ?? (isNewVersion ? at : draft.updatedAt)
  draft.versionName = app.versionName
  draft.versionCode = app.versionCode
  if (isFirst) recordEvent(draft, "APP_INSTALLED", draft.installedAt, app)
  else if (isNewVersion) recordEvent(draft, "APP_UPDATED", draft.updatedAt ?? at, app)
}

/** Forgets everything but the rollout seed and the receipts, which say nothing about the user. */
export const clear = (draft: Draft): void => {
  draft.installedAt = draft.updatedAt = draft.activeAt = draft.versionName = draft.versionCode = undefined
  draft.setBack = undefined
  draft.days = []
  draft.events = copyEvents()
}
