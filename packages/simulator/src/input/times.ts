// Times, as SQL that gives epoch milliseconds or NULL. A time without a zone is UTC.
//
// The usual forms are read as the file is. What is left gets a second, slower look, for which the whole
// file is the evidence: one date such as 25/03/2026 settles what 03/04/2026 means.
import { inputError } from "../input-error.js"
import { type Database, literal } from "./database.js"
import { offsetOf, ZONED } from "./zones.js"

const UNITS: Record<string, number> = { seconds: 1000, milliseconds: 1, microseconds: 0.001 }
const ORDERS = ["dmy", "mdy"]

export const checkTimeFormat = (format: string | undefined): void => {
  if (format === undefined || format.includes("%") || [...ORDERS, ...Object.keys(UNITS)].includes(format))
    return
  throw inputError(
    `--time-format must be one of ${[...ORDERS, ...Object.keys(UNITS)].join(", ")}, or a pattern such as "%d %b %Y"`,
  )
}

/** A count since 1970 shows its unit by its size, for any time from 1973 to 5138. */
const fromCount = (count: string, format?: string) =>
  format && format in UNITS
    ? `floor(${count} * ${UNITS[format]})`
    : `CASE WHEN ${count} >= 1e20 THEN NULL WHEN ${count} >= 1e17 THEN floor(${count} / 1e6) WHEN ${count} >= 1e14 THEN floor(${count} / 1e3)
        WHEN ${count} >= 1e11 THEN floor(${count}) WHEN ${count} >= 1e8 THEN round(${count} * 1e3) END`

/**
 * Casting with a zone is several times slower, so it is kept for the times that may have one. It takes no space
 * before an offset. A zone's abbreviation is left for the second look.
 */
const fromIso = (text: string) =>
  `CASE WHEN ends_with(${text}, 'Z') OR ends_with(${text}, ' UTC') OR length(${text}) = 10 OR regexp_full_match(${text}, '.{11}[\\d:.]+')
     THEN epoch_ms(TRY_CAST(${text} AS TIMESTAMP))
   WHEN contains(${text}, '/') OR NOT regexp_matches(${text}, '[A-Za-z]{2}')
     THEN epoch_ms(TRY_CAST(regexp_replace(${text}, ' ([+-][\\d:]+)$', '\\1') AS TIMESTAMPTZ)) END`

const fromPattern = (text: string, pattern: string) => `epoch_ms(try_strptime(${text}, ${literal(pattern)}))`

export const usualTime = (text: string, format?: string): string =>
  format?.includes("%")
    ? `CASE WHEN ${format.includes("%Z") ? `NOT regexp_matches(${text}, ${literal(ZONED)})` : "true"} THEN ${fromPattern(text, format)} END`
    : `CASE WHEN regexp_matches(${text}, '^\\d{4}-\\d') THEN ${fromIso(text)}
         WHEN regexp_full_match(${text}, '\\d+(\\.\\d+)?') THEN ${fromCount(`${text}::DOUBLE`, format)} END`

const NUMERIC_DATE = "^(\\d{1,2}) ?([/.-]) ?(\\d{1,2}) ?[/.-] ?(\\d{4}|\\d{2})\\b"
const ROUNDED = "\\d([.,]\\d{1,8})?[eE]\\+?\\d+"
/** Days from a spreadsheet's day zero to 1970. */
const SPREADSHEET_EPOCH = 25_569

const CLOCKS = ["", " %H:%M", " %H:%M:%S", " %H:%M:%S.%f", " %I:%M %p", " %I:%M:%S %p", " %I:%M:%S.%f %p"]
const DATES = ["%Y %m %d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y", "%Y%m%d"]

/** Without the weekday, the ordinal's ending and the punctuation of the date, few patterns cover many spellings. */
const bare = (text: string) =>
  [
    ["^'|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ", ""],
    [" ?(z|utc|gmt|\\+00:?00)$", ""],
    ["(\\d)(st|nd|rd|th)\\b", "\\1"],
    ["(:\\d\\d),(\\d)", "\\1.\\2"],
    ["^(\\w+)[/. 年-]+(\\w+)[/., 月-]+(\\d+)[.日]?(?:,? at |t|,? +|$)", "\\1 \\2 \\3 "],
    [" ?([ap])\\.?m\\.?$", " \\1m"],
  ].reduce(
    (sql, [pattern = "", replacement = ""]) =>
      `regexp_replace(${sql}, ${literal(pattern)}, ${literal(replacement)})`,
    `regexp_replace(lower(${text}), '[\\s\\x{a0}\\x{202f}]+', ' ', 'g')`,
  )

const unusualTime = (order: string | undefined, format?: string) => {
  const dayAndMonth = order === "mdy" ? "%m %d" : "%d %m"
  const parse = (dates: Array<string>) =>
    `epoch_ms(try_strptime(trim(${bare("time_text")}), [${dates.flatMap((date) => CLOCKS.map((clock) => literal(date + clock))).join(", ")}]))`
  const number = "TRY_CAST(replace(time_text, ',', '.') AS DOUBLE)"
  return `CASE
    WHEN regexp_matches(time_text, ${literal(NUMERIC_DATE)}) THEN ${parse([`${dayAndMonth} %y`, `${dayAndMonth} %Y`])}
    WHEN regexp_full_match(time_text, '\\d{1,3}([^\\d:]\\d{3}){3,}([.,]0+)?')
      THEN ${fromCount("regexp_replace(time_text, '[.,]0{1,2}$|\\D', '', 'g')::DOUBLE", format)}
    WHEN ${number} BETWEEN 2e4 AND 8e4 THEN round((${number} - ${SPREADSHEET_EPOCH}) * 86400) * 1000
    WHEN ${number} >= 1e8 THEN ${fromCount(number, format)}
    WHEN regexp_matches(time_text, '^\\d{4}|[A-Za-z]{3}') THEN ${parse(["%d %b %y", ...DATES])} END`
}

interface Evidence {
  readonly dayFirst: string | null
  readonly monthFirst: string | null
  readonly either: string | null
  readonly rounded: string | null
}

const orderFrom = ({ dayFirst, monthFirst, either }: Evidence, file: string) => {
  const fix = "Say which with --time-format dmy or --time-format mdy"
  if (dayFirst && monthFirst)
    throw inputError(
      `${file} has the day first in "${dayFirst}" and the month first in "${monthFirst}". ${fix}`,
    )
  if (either && !dayFirst && !monthFirst)
    throw inputError(
      `${file} has dates such as "${either}", where the day or the month may come first. ${fix}`,
    )
  return monthFirst ? "mdy" : "dmy"
}

/** SQL for the offset of each zone that these times end in. */
const offsetsIn = async ({ query }: Database, unread: string, file: string) => {
  const zone = `regexp_extract(time_text, ${literal(ZONED)}, 2)`
  const zones = await query<{ name: string; example: string }>(
    `SELECT ${zone} AS name, min(time_text) AS example FROM ${unread} GROUP BY ALL HAVING name <> ''`,
  )
  const cases = zones.flatMap(({ name, example }) => {
    const offset = offsetOf(name, file, example)
    return offset === undefined ? [] : `WHEN ${literal(name)} THEN ${offset}`
  })
  return cases.length > 0 ? `CASE ${zone} ${cases.join(" ")} END` : "NULL::INT"
}

const secondLook = async (
  database: Database,
  [text, ms]: readonly [string, string],
  firstRow: number,
  file: string,
  format?: string,
) => {
  const { query } = database
  const unread = `(SELECT rowid AS row, ${text} AS time_text FROM events WHERE rowid >= ${firstRow} AND ${ms} IS NULL AND ${text} IS NOT NULL)`
  const part = (group: number) => `nullif(regexp_extract(time_text, ${literal(NUMERIC_DATE)}, ${group}), '')`
  const [evidence] = await query<Evidence & { count: number }>(
    `SELECT count(*)::DOUBLE AS count,
       min(time_text) FILTER (a > 12 AND b <= 12) AS "dayFirst", min(time_text) FILTER (b > 12 AND a <= 12) AS "monthFirst",
       -- Dots are not used with the month first.
       min(time_text) FILTER (a <> b AND mark <> '.') AS either,
       min(time_text) FILTER (regexp_full_match(time_text, ${literal(ROUNDED)})) AS rounded
     FROM (SELECT time_text, ${part(1)}::INT AS a, ${part(2)} AS mark, ${part(3)}::INT AS b FROM ${unread})`,
  )
  if (!evidence?.count) return
  const pattern = format?.includes("%") ? format : undefined
  if (evidence.rounded && !pattern) {
    throw inputError(
      `${file} has times such as "${evidence.rounded}", which a spreadsheet has rounded. Export it again, or format the column as a whole number`,
    )
  }
  const order = () => (format && ORDERS.includes(format) ? format : orderFrom(evidence, file))
  const local = pattern
    ? fromPattern("time_text", pattern)
    : `coalesce(CASE WHEN regexp_matches(time_text, '^\\d{4}-.* UTC$') THEN ${fromIso("time_text")} END, ${unusualTime(order(), format)})`
  // A time in a known zone is read as if it were UTC, and then moved.
  await query(`UPDATE events SET ${ms} = parsed.ms FROM (
    SELECT row, ${local} - coalesce(ahead, 0) AS ms FROM (
      SELECT row, ahead, CASE WHEN ahead IS NULL THEN time_text ELSE regexp_replace(time_text, ${literal(ZONED)}, '\\1 UTC\\3') END AS time_text
      FROM (SELECT *, ${await offsetsIn(database, unread, file)} AS ahead FROM ${unread}))) parsed
    WHERE events.rowid = parsed.row`)
}

/** Gives the rows of `events` from `firstRow` on their second look. */
export const readUnusualTimes = async (
  database: Database,
  firstRow: number,
  file: string,
  format?: string,
): Promise<void> => {
  await secondLook(database, ["time_text", "at_ms"], firstRow, file, format)
  await secondLook(database, ["install_text", "install_ms"], firstRow, file, format)
}
