// Whether many users began before the export did. Their earlier events are missing, so they are asked too late.
import { DAY } from "../day.js"
import type { InputFile } from "../result.js"
import type { Database } from "./database.js"
import { INSTALL, USER } from "./events-table.js"

/** The first week is compared with at most this many after it. */
const LATER_PERIODS = 11

/** This share of the users is worth a warning. */
const MANY = 0.2

export interface OlderUsers {
  readonly areMany: boolean
  readonly warnings: ReadonlyArray<string>
}

/** The users who are first seen on one day, and whose install times are of one kind. */
interface Group {
  readonly day: number
  readonly install: "unknown" | "beforeExport" | "withinExport" | "afterFirstRow"
  readonly users: number
}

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

/** An install may follow the first row by a day, since the two columns may be in different zones. */
const groupsFrom = ({ query }: Database, firstDay: number) =>
  query<Group>(
    `SELECT greatest(floor(seen / ${DAY}) - ${firstDay}, 0) AS day, count(*)::DOUBLE AS users,
       CASE WHEN installed IS NULL THEN 'unknown' WHEN installed > seen + ${DAY} THEN 'afterFirstRow'
         WHEN installed < ${firstDay * DAY} THEN 'beforeExport' ELSE 'withinExport' END AS install
     FROM (SELECT min(at_ms) AS seen, ${INSTALL} AS installed FROM events GROUP BY ${USER}) GROUP BY ALL`,
  )

const percent = (share: number) => `${Math.round(share * 100)}%`

const CROWDED =
  "Many users seem older than the export: far more are first seen at its start than later. They are replayed as new users, " +
  "so the figures are probably too low. Export further back, or give their install time with --install-column."

const installedBefore = (share: number) =>
  `${percent(share)} of the users installed the app before the export begins. Their install time is used, but their earlier ` +
  "sessions and events are missing, so the figures are probably too low. Export further back."

const noInstallTime = (files: ReadonlyArray<InputFile>, share: number) => {
  const names = [...new Set(files.flatMap(({ columns }) => columns.install))].map((name) => `"${name}"`)
  return (
    `The column ${names.join(" or ")} does not look like an install time: for ${percent(share)} of the users who have a value, ` +
    "it is later than their first row. Their first row is used instead. Choose another column with --install-column."
  )
}

export const olderUsers = async (
  database: Database,
  files: ReadonlyArray<InputFile>,
): Promise<OlderUsers> => {
  const { first, last } = await spanOf(database)
  const groups = await groupsFrom(database, first)
  const all = sum(groups.map(({ users }) => users))
  const usersWith = (kind: Group["install"]) =>
    sum(groups.map(({ install, users }) => (install === kind ? users : 0)))
  const late = usersWith("afterFirstRow") / (all - usersWith("unknown") || 1)
  const isWrongColumn = late >= MANY

  const arrivals = Array<number>(last - first + 1).fill(0)
  for (const { day, install, users } of groups) {
    const isUnknown = isWrongColumn || install === "unknown" || install === "afterFirstRow"
    if (isUnknown && day < arrivals.length) arrivals[day]! += users
  }
  const older = usersWith("beforeExport") / all
  const warnings = []
  if (isCrowdedAtStart(arrivals)) warnings.push(CROWDED)
  else if (older >= MANY) warnings.push(installedBefore(older))
  return {
    areMany: warnings.length > 0,
    warnings: isWrongColumn ? [noInstallTime(files, late), ...warnings] : warnings,
  }
}
