// The figures that the results page derives from the store's counts.
import { DAY, dayOf } from "../../domain/day.js"
import type { ResultCounts, ResultSummary } from "../../domain/result.js"

type Tally = Readonly<Record<string, number>>

const merge = (tallies: ReadonlyArray<Tally>): Tally => {
  const sums = new Map<string, number>()
  for (const [key, count] of tallies.flatMap((tally) => Object.entries(tally)))
    sums.set(key, (sums.get(key) ?? 0) + count)
  return Object.fromEntries(sums)
}

export const sumOf = (all: ReadonlyArray<ResultCounts>): ResultCounts => {
  const total = (key: "shown" | "answered" | "positive" | "critical") =>
    all.reduce((sum, counts) => sum + counts[key], 0)
  return {
    shown: total("shown"),
    answered: total("answered"),
    positive: total("positive"),
    critical: total("critical"),
    outcomes: merge(all.map(({ outcomes }) => outcomes)),
    ratings: merge(all.map(({ ratings }) => ratings)),
    scores: merge(all.map(({ scores }) => scores)),
  }
}

export const endedIn = ({ outcomes }: ResultCounts, outcome: "review" | "feedback" | "requested"): number =>
  outcomes[outcome] ?? 0

/** The showings of Amplify's own prompt. Nobody knows whether a native sheet showed, so those are left out. */
export const promptsOf = (counts: ResultCounts): number => counts.shown - endedIn(counts, "requested")

export const totalOf = (tally: Tally): number => Object.values(tally).reduce((sum, count) => sum + count, 0)

export const meanOf = (ratings: Tally): number | undefined =>
  totalOf(ratings) === 0
    ? undefined
    : Object.entries(ratings).reduce((sum, [stars, count]) => sum + Number(stars) * count, 0) /
      totalOf(ratings)

export interface Timeline {
  readonly unit: "day" | "week" | "month"
  /** Oldest first and without gaps, each under its first day. */
  readonly spans: ReadonlyArray<ResultCounts & { readonly day: string }>
}

const START_OF: Record<Timeline["unit"], (time: number) => string> = {
  day: dayOf,
  week: (time) => dayOf(time - ((new Date(time).getUTCDay() + 6) % 7) * DAY),
  month: (time) => `${dayOf(time).slice(0, 8)}01`,
}

/** The counts from the day `first` to the day `last`, in spans wide enough to draw. */
export const timelineOf = (days: ResultSummary["days"], first: string, last: string): Timeline => {
  const [start, end] = [Date.parse(first), Date.parse(last)]
  const length = (end - start) / DAY + 1
  const unit = length <= 92 ? "day" : length <= 400 ? "week" : "month"
  const spans = new Map<string, Array<ResultCounts>>()
  for (let time = start; time <= end; time += DAY) spans.set(START_OF[unit](time), [])
  for (const counts of days) spans.get(START_OF[unit](Date.parse(counts.day)))?.push(counts)
  // The period may begin in the middle of a week or a month.
  return { unit, spans: [...spans].map(([day, all]) => ({ ...sumOf(all), day: day < first ? first : day })) }
}
