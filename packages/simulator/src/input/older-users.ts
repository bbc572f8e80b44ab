// Whether many users began before the export did. Their earlier events are missing, so they are asked too late.
import type { Database } from "./database.js"
import { INSTALL, USER } from "./events-table.js"
import { DAY } from "./outliers.js"

/** The first week is compared with at most this many after it. */
const LATER_PERIODS = 11

const sum = (values: ReadonlyArray<number>) => values.reduce((total, value) => total + value, 0)

/** A few rows that arrived late may be dated well before the export's real start. */
const spanOf = async ({ query }: Database) => {
  const [span] = await query<{ first: number; last: number }>(
    `WITH days AS (SELECT floor(at_ms / ${DAY}) AS day, count(*) AS rows FROM events GROUP BY ALL)
     SELECT min(day) AS first, max(day) AS last FROM days WHERE rows >= (SELECT median(rows) / 10 FROM days)`,
  )
  return span!
}

/**
 * Users who were there before all turn up at the export's start, so its first week has more new faces than
 * the weeks after. `arrivals` counts the users who are first seen on each day.
 */
const isCrowdedAtStart = (arrivals: ReadonlyArray<number>) => {
  const period = arrivals.length >= 14 ? 7 : 1
  const later = Math.min(Math.floor(arrivals.length / period) - 1, LATER_PERIODS)
  if (later < 1) return false
  const first = sum(arrivals.slice(0, period))
  const usual = sum(arrivals.slice(period, period * (later + 1))) / later
  const isBeyondChance = first - usual > Math.max(3 * Math.sqrt(first), 20)
  return first > usual * 1.3 && isBeyondChance
}

/** A warning, if there is cause for one. */
export const olderUsersWarning = async (database: Database): Promise<Array<string>> => {
  const { first, last } = await spanOf(database)
  const groups = await database.query<{ day: number; isOlder: boolean | null; users: number }>(
    `SELECT greatest(floor(seen / ${DAY}) - ${first}, 0) AS day, installed < ${first * DAY} AS "isOlder", count(*)::DOUBLE AS users
     FROM (SELECT min(at_ms) AS seen, ${INSTALL} AS installed FROM events GROUP BY ${USER}) GROUP BY ALL`,
  )
  const arrivals = Array<number>(last - first + 1).fill(0)
  for (const { day, isOlder, users } of groups)
    if (isOlder === null && day < arrivals.length) arrivals[day] = users
  if (isCrowdedAtStart(arrivals)) {
    return [
      "Many users seem older than the export: far more are first seen at its start than later. They are replayed as new users, " +
        "so the figures are probably too low. Export further back, or give their install time with --install-column.",
    ]
  }
  const older =
    sum(groups.map(({ isOlder, users }) => (isOlder ? users : 0))) / sum(groups.map(({ users }) => users))
  if (older < 0.2) return []
  return [
    `${Math.round(older * 100)}% of the users are older than the export. Their install time is used, but their earlier ` +
      "sessions and events are missing, so the figures are probably too low. Export further back.",
  ]
}
