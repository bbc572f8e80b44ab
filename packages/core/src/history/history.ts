// History as plain data.

export const DAY = 86_400_000

/** The day of a time in the device's zone, counted from 1970. */
export const localDayOf = (at: number): number =>
  Math.floor((at - new Date(at).getTimezoneOffset() * 60_000) / DAY)

/** All that is kept about one event. Times are epoch milliseconds. */
export interface EventRecord {
  readonly count: number
  readonly firstAt: number
  readonly lastAt: number
  /** The app's version when the event last happened. */
  readonly versionName: string
  readonly versionCode?: string | number
  /** How often it happened under `versionName`. */
  readonly versionCount: number
  /** The latest times, oldest first. */
  readonly recent: ReadonlyArray<number>
  /** For the last of `recent`, each one's place among the events of its millisecond. Absent means first. */
  readonly ranks?: ReadonlyArray<number>
}

/** A jump back of the clock, from which it has not returned. */
export interface SetBack {
  /** The latest time in the history before the jump. */
  readonly from: number
  readonly to: number
  /** The clock at the latest change since. */
  readonly seenAt: number
  /** What was rewritten for being far ahead, as it was. */
  readonly installedAt?: number
  readonly events: Readonly<Record<string, EventRecord | undefined>>
  /** A jump from which the clock had not returned when this one came. */
  readonly earlier?: SetBack
}

/** What is known about one user in one namespace. `docs/history-format.md` describes each field. */
export interface History {
  readonly format: 1
  readonly seed: number
  readonly installedAt?: number
  readonly updatedAt?: number
  readonly activeAt?: number
  readonly versionName?: string
  readonly versionCode?: string | number
  /** The local days on which the app was used, counted from 1970. */
  readonly days: ReadonlyArray<number>
  /** Has no prototype, so any name is a safe key. */
  readonly events: Readonly<Record<string, EventRecord | undefined>>
  /** For each recent writer, the number of its last stored change. */
  readonly receipts: ReadonlyArray<readonly [writer: string, sequence: number]>
  readonly setBack?: SetBack
}

/** A private copy of a history, for the length of one `edit`. */
export type Draft = { -readonly [Field in keyof History]: History[Field] } & {
  events: Record<string, EventRecord | undefined>
}

export const copyEvents = (...sources: Array<History["events"]>): Draft["events"] =>
  Object.assign(Object.create(null), ...sources)

export const eventsOf = (history: Pick<History, "events">): Array<[string, EventRecord]> =>
  Object.entries(history.events) as Array<[string, EventRecord]>

/**
 * A history in which nothing has happened.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const emptyHistory = (seed: number = Math.floor(Math.random() * 2 ** 32)): History => ({
  format: 1,
  seed,
  days: [],
  events: copyEvents(),
  receipts: [],
})

/** Makes any number of changes for the price of one copy. */
export const edit = (history: History, change: (draft: Draft) => void): History => {
  const draft = { ...history, events: copyEvents(history.events) }
  change(draft)
  return draft
}

export const latest = (numbers: Iterable<number>, count: number): Array<number> =>
  [...numbers].sort((a, b) => a - b).slice(-count)

/** `latest` for a sorted list and one more number, which as a rule comes last and needs no sorting. */
export const withLatest = (numbers: ReadonlyArray<number>, next: number, count: number): Array<number> =>
  next < numbers[numbers.length - 1]!
    ? latest([...numbers, next], count)
    : [...numbers.slice(1 - count), next]
