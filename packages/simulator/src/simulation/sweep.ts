// Tries every threshold of one event in one pass.
//
// Until a threshold first asks a user, that user's history is the same as if nobody ever asked. So one user who is
// never asked stands for all thresholds that still wait. When the policy would ask, those that the count has reached
// leave together as one fork. A count never falls, so they stay alike from then on.
import type { ReplayedUser } from "@amplify/core/server"
import type { SimulateOptions } from "../options.js"
import type { PolicyResult } from "../result.js"
import { answersFor, reactionTo } from "./answers.js"
import type { Returning } from "./returning.js"

export interface Sweep {
  /** Make this user live each row without ever asking them, and call `afterVisit` after each. */
  startUser(user: ReplayedUser, seed: number): void
  afterVisit(): void
  endUser(): void
  result(): Pick<PolicyResult, "sweep" | "sweepReturningUsersAsked">
}

/** The thresholds from `lowest` to `highest`, which first asked this user at the same row. */
interface Group {
  readonly user: ReturnType<ReplayedUser["fork"]>
  readonly lowest: number
  readonly highest: number
  showings: number
}

export const makeSweep = (options: SimulateOptions, returning: Returning): Sweep | undefined => {
  const { sweep, flow = "opinion", answers = {} } = options
  if (!sweep) return undefined
  const { event, from, to } = sweep
  const totals = Array.from({ length: to - from + 1 }, (_, index) => ({
    count: from + index,
    usersAsked: 0,
    returningUsersAsked: 0,
    showings: 0,
  }))
  let neverAsked: ReplayedUser
  let userSeed = 0
  let groups: Array<Group> = []

  const ask = (group: Group) =>
    group.user.ask(answersFor(reactionTo(group.showings++, userSeed, answers), flow))

  return {
    startUser: (user, seed) => {
      neverAsked = user
      userSeed = seed
      groups = []
    },

    afterVisit: () => {
      for (const group of groups) if (group.user.isAllowed()) ask(group)
      const lowest = (groups.at(-1)?.highest ?? from - 1) + 1
      const highest = Math.min(to, neverAsked.count(event))
      if (lowest > highest || !neverAsked.isAllowed()) return
      const group = { user: neverAsked.fork(), lowest, highest, showings: 0 }
      groups.push(group)
      ask(group)
    },

    endUser: () => {
      for (const { lowest, highest, showings } of groups)
        for (let count = lowest; count <= highest; count++) {
          const total = totals[count - from]!
          total.usersAsked++
          total.showings += showings
          if (returning.hasReturned()) total.returningUsersAsked++
        }
    },

    result: () => ({
      sweep: totals.map(({ count, usersAsked, showings }) => ({ count, usersAsked, showings })),
      sweepReturningUsersAsked: totals.map(({ returningUsersAsked }) => returningUsersAsked),
    }),
  }
}
