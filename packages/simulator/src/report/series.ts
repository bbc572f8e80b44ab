// The result as the data of its charts.
import { DAY } from "../day.js"
import type { SimulationResult } from "../result.js"
import type { Chart } from "./charts.js"
import { number, percent } from "./figures.js"

const MOST_BARS = 8
const MOST_DAYS = 1000

const sum = (values: ReadonlyArray<number>) => values.reduce((total, value) => total + value, 0)

export const askedByDay = ({ policies, users }: SimulationResult): Chart => {
  const length = Math.min(
    MOST_DAYS,
    Math.max(14, ...policies.map(({ usersByFirstDay }) => usersByFirstDay.length)),
  )
  const days = Array.from({ length: length + 1 }, (_, day) => day)
  return {
    title: "How soon users are asked",
    caption: "Days since the user's first event",
    labels: days.map(String),
    series: policies.map(({ usersByFirstDay }) =>
      days.map((day) => sum(usersByFirstDay.slice(0, day + 1)) / users),
    ),
    formatValue: percent,
  }
}

/** The share of returning users who are asked at each threshold, or of all users where nobody returns. */
export const askedByThreshold = ({
  policies,
  users,
  returningUsers,
  sweptEvent,
  target,
}: SimulationResult): Chart => ({
  title: `${returningUsers > 0 ? "Returning users" : "Users"} asked at each threshold`,
  caption: `minCount of “${sweptEvent}”`,
  labels: policies[0]!.sweep!.map(({ count }) => `${count}`),
  series: policies.map(({ sweep = [], sweepReturningUsersAsked = [] }) =>
    returningUsers > 0
      ? sweepReturningUsersAsked.map((asked) => asked / returningUsers)
      : sweep.map(({ usersAsked }) => usersAsked / users),
  ),
  target,
  marked: policies.map(({ sweep = [], nearest }) => {
    const index = sweep.findIndex(({ count }) => count === nearest?.count)
    return index < 0 ? undefined : index
  }),
  formatValue: percent,
})

export const usersByShowings = ({ policies }: SimulationResult): Chart => {
  const most = Math.max(1, ...policies.map((policy) => policy.usersByShowings.length - 1))
  const counts = Array.from({ length: Math.min(most, MOST_BARS) }, (_, index) => index + 1)
  return {
    title: "How often one user is asked",
    caption: "Showings",
    labels: counts.map((count) => (count === MOST_BARS && most > count ? `${count}+` : `${count}`)),
    series: policies.map((policy) =>
      counts.map((count) =>
        sum(policy.usersByShowings.slice(count, count === MOST_BARS ? undefined : count + 1)),
      ),
    ),
    formatValue: number,
  }
}

/** By week, or for a long period by month. Those without a showing are there too. */
export const showingsOverTime = ({ policies, period }: SimulationResult): Chart => {
  const isByMonth = period.to - period.from > 200 * DAY
  // Day 4 of the epoch was a Monday.
  const startOf = (time: number) =>
    isByMonth
      ? Date.UTC(new Date(time).getUTCFullYear(), new Date(time).getUTCMonth())
      : time - ((((time - 4 * DAY) % (7 * DAY)) + 7 * DAY) % (7 * DAY))
  const after = (start: number) => startOf(start + (isByMonth ? 32 : 7) * DAY)
  const starts: Array<number> = []
  for (let start = startOf(period.from); start <= period.to; start = after(start)) starts.push(start)
  // An unfinished one would look like a fall.
  if (starts.length > 4 && period.to < after(starts.at(-1)!) - DAY) starts.pop()
  const style = isByMonth
    ? ({ month: "short", year: "numeric" } as const)
    : ({ day: "numeric", month: "short" } as const)

  return {
    title: `Showings each ${isByMonth ? "month" : "week"}`,
    caption: isByMonth ? "Month" : "Week beginning",
    labels: starts.map((start) => new Date(start).toLocaleDateString("en-GB", { ...style, timeZone: "UTC" })),
    series: policies.map(({ showingsByDate }) => {
      const totals = new Map(starts.map((start) => [start, 0]))
      for (const [date, count] of Object.entries(showingsByDate)) {
        const start = startOf(Date.parse(date))
        if (totals.has(start)) totals.set(start, totals.get(start)! + count)
      }
      return [...totals.values()]
    }),
    formatValue: number,
  }
}
