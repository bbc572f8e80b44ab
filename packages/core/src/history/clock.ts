// What a wrong clock does to a history, and how that is undone.
//
// A clock that jumps back was either fast before or is slow now, and nothing can tell which. So the
// history serves both cases. Times that are far ahead become now, and their waits start over. And if the
// clock later returns to where it was, they are put back, and what happened in between moves along with it.
import { MAX_RECENT } from "../base/limits.js"
import {
  DAY,
  type Draft,
  edit,
  type EventRecord,
  eventsOf,
  type History,
  latest,
  type SetBack,
} from "./history.js"

export const YEAR: number = 365 * DAY
const START_OF_2025 = 1_735_689_600_000
/** Devices disagree by a little all the time, and by hours when a time zone is wrong. */
const TOLERANCE = DAY
/** A change is stamped a moment before it is stored, and on another device than the one that reads it. */
const SLACK = 60_000

type Move = (time: number) => number

const moved = (record: EventRecord, move: Move): EventRecord => ({
  ...record,
  firstAt: move(record.firstAt),
  lastAt: move(record.lastAt),
  recent: latest(record.recent.map(move), MAX_RECENT),
  ranks: undefined,
})

const moveAll = (draft: Draft, move: Move): void => {
  draft.installedAt &&= move(draft.installedAt)
  draft.updatedAt &&= move(draft.updatedAt)
  for (const [event, record] of eventsOf(draft)) draft.events[event] = moved(record, move)
}

const catchUp = (draft: Draft, { to, seenAt, installedAt, events, earlier }: SetBack, now: number): void => {
  // The stretch across which the clock caught up counts toward no wait.
  const isSuspect = (time: number) => time >= to - SLACK && time <= seenAt + SLACK
  moveAll(draft, (time) => (isSuspect(time) ? Math.min(now, time + now - seenAt) : time))
  draft.installedAt = installedAt ?? draft.installedAt
  for (const [event, original] of eventsOf({ events })) {
    const record = draft.events[event]
    if (!record) continue
    const added = record.count > original.count ? record.recent.slice(original.count - record.count) : []
    const lastAt = Math.max(original.lastAt, ...added)
    const recent = latest([...original.recent, ...added], MAX_RECENT)
    draft.events[event] = { ...record, firstAt: original.firstAt, lastAt, recent }
  }
  draft.setBack = earlier
}

/** Brings a history into line with the clock. It comes before every change. */
export const followClock = (draft: Draft, now: number): void => {
  while (draft.setBack && now >= draft.setBack.from) catchUp(draft, draft.setBack, now)

  const { installedAt = 0, updatedAt = 0, activeAt = 0, setBack: open } = draft
  const records = eventsOf(draft)
  const furthest = Math.max(installedAt, updatedAt, activeAt, ...records.map(([, { lastAt }]) => lastAt))
  const from = open?.seenAt ?? furthest
  if (now < from - TOLERANCE) draft.setBack = { from, to: now, seenAt: now, events: {}, earlier: open }
  else if (open) draft.setBack = { ...open, seenAt: now }
  else return

  const isFarAhead = (time: number) => time > now + YEAR
  // Amplify is younger than this, so such a clock is surely the wrong one.
  if (now < START_OF_2025 || !isFarAhead(furthest)) return
  draft.setBack = {
    installedAt: draft.installedAt,
    ...draft.setBack,
    events: {
      ...Object.fromEntries(records.filter(([, { lastAt }]) => isFarAhead(lastAt))),
      ...draft.setBack.events,
    },
  }
  draft.activeAt &&= Math.min(draft.activeAt, now)
  moveAll(draft, (time) => (isFarAhead(time) ? now : time))
}

/**
 * Keeps a wrong clock, fast or slow, from ending a wait or making it endless.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const withClockRepaired = (history: History, now: number): History =>
  edit(history, (draft) => followClock(draft, now))
