// Adds up what happened to the users under one policy.
import type { Rule } from "@amplify/core"
import { DAY } from "../day.js"
import type { Policy } from "../options.js"
import type { PolicyResult } from "../result.js"
import type { Reaction } from "./answers.js"
import { describeRule } from "./describe-rule.js"

export interface Tally {
  addShowing(at: number, reaction: Reaction | undefined): void
  addAsked(showings: number, waited: number, hasReturned: boolean): void
  /** `closest` are the rules that blocked when the fewest did; `alone` those that were ever the only one. */
  addNeverAsked(closest: ReadonlyArray<Rule>, alone: ReadonlySet<Rule>): void
  result(): PolicyResult
}

const countIn = <Key>(counts: Map<Key, number>, key: Key) => counts.set(key, (counts.get(key) ?? 0) + 1)

const asList = (counts: Map<number, number>) => {
  const length = [...counts.keys()].reduce((most, index) => Math.max(most, index + 1), 0)
  return Array.from({ length }, (_, index) => counts.get(index) ?? 0)
}

export const makeTally = ({ name, rules }: Policy): Tally => {
  const [byShowings, byFirstDay, byDate] = [
    new Map<number, number>(),
    new Map<number, number>(),
    new Map<number, number>(),
  ]
  const answers = { review: 0, feedback: 0, decline: 0, later: 0, never: 0 }
  const waits: Array<number> = []
  // By description, since a rule may stand twice, and those for "never" and "later" are made anew each time.
  const obstacles = new Map<string, { rule: Rule; description: string; users: number; onlyFor: number }>()
  const descriptions = new WeakMap<Rule, string>()
  let [users, showings, returningUsersAsked] = [0, 0, 0]

  const obstacleOf = (rule: Rule) => {
    const description = descriptions.get(rule) ?? describeRule(rule)
    const obstacle = obstacles.get(description) ?? { rule, description, users: 0, onlyFor: 0 }
    descriptions.set(rule, description)
    obstacles.set(description, obstacle)
    return obstacle
  }

  return {
    addShowing: (at, reaction) => {
      showings++
      countIn(byDate, Math.floor(at / DAY))
      if (reaction) answers[reaction]++
    },
    addAsked: (count, waited, hasReturned) => {
      users++
      if (hasReturned) returningUsersAsked++
      waits.push(waited / DAY)
      countIn(byShowings, count)
      countIn(byFirstDay, Math.floor(waited / DAY))
    },
    addNeverAsked: (closest, alone) => {
      users++
      countIn(byShowings, 0)
      for (const obstacle of new Set([...closest, ...alone].map(obstacleOf))) obstacle.users++
      for (const obstacle of new Set([...alone].map(obstacleOf))) obstacle.onlyFor++
    },
    result: () => {
      const sorted = Float64Array.from(waits).sort()
      const quantile = (share: number) => sorted[Math.ceil(share * sorted.length) - 1]!
      const dates = [...byDate].sort(([a], [b]) => a - b)
      return {
        name,
        rules,
        usersAsked: waits.length,
        shareAsked: waits.length / users,
        returningUsersAsked,
        showings,
        showingsPerUserAsked: showings && showings / waits.length,
        usersByShowings: asList(byShowings),
        daysUntilFirst:
          waits.length > 0 ? { p10: quantile(0.1), median: quantile(0.5), p90: quantile(0.9) } : undefined,
        usersByFirstDay: asList(byFirstDay),
        showingsByDate: Object.fromEntries(
          dates.map(([day, count]) => [new Date(day * DAY).toISOString().split("T")[0], count]),
        ),
        answers,
        obstacles: [...obstacles.values()].sort(
          (a, b) => b.users - a.users || a.description.localeCompare(b.description),
        ),
      }
    },
  }
}
