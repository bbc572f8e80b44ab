// The one table, `events`, that every file's rows go into.
import { literal } from "./database.js"
import type { Table } from "./table.js"
import { usualTime } from "./times.js"

// An ID is kept as its 64-bit hash, which sorts faster. Text is kept only for a row that may have to be shown.
export const SCHEMA: string = `CREATE TABLE events (user_key UBIGINT, anonymous_key UBIGINT, former_key UBIGINT,
  device_key UBIGINT, event VARCHAR, at_ms DOUBLE, version VARCHAR, id UBIGINT, time_text VARCHAR, row_text VARCHAR,
  install_ms DOUBLE, install_text VARCHAR)`

/** SQL for whom a row belongs to. */
export const USER = "coalesce(user_key, anonymous_key)"

/** SQL for the install time in a group of rows. Tools say "unknown" with a time in 1970. */
export const INSTALL = "min(install_ms) FILTER (install_ms > 4e10)"

/** What tools write where they have no value. Each would become one very active user. */
const MISSING = [
  ...[
    "null",
    "(null)",
    "<null>",
    "undefined",
    "\\n",
    "none",
    "(none)",
    "(not set)",
    "not set",
    "(other)",
    "(empty)",
  ],
  ...["n/a", "#n/a", "<na>", "<nil>", "unknown", "(unknown)", "anonymous", "[object object]", "-"],
  "00000000-0000-0000-0000-000000000000",
]
/** In other capitals these are people's names. */
const MISSING_AS_WRITTEN = ["NA", "NaN", "nan", "NaT", "nil"]

const unlessMissing = (value: string) =>
  `CASE WHEN lower(${value}) NOT IN (${MISSING.map(literal).join()})
     AND ${value} NOT IN (${MISSING_AS_WRITTEN.map(literal).join()}) THEN ${value} END`

/** Trimming and normalising are slow, so they are kept for the values that may need them. */
const tidy = (value: string) =>
  `CASE WHEN regexp_full_match(${value}, '[!#-~]([ -~]*[!-~])?') THEN ${value}
     ELSE nullif(nfc_normalize(regexp_replace(${value}, '^[\\s\\x{a0}\\x{feff}\\x{200b}]*"?|"?[\\s\\x{a0}\\x{200b}]*$', '', 'g')), '') END`

const asId = (value: string) =>
  `CASE WHEN contains(${value}, 'E+') AND regexp_full_match(${value}, '\\d[.,]\\d+E\\+\\d+')
     THEN error('a spreadsheet has rounded the ID ' || ${value} || '. Export it again, or format the column as text')
   ELSE ${unlessMissing(value)} END`

/** The key under which a user's rows are kept. */
export const keyOf = (id: string): string => `CASE WHEN ${id} IS NOT NULL THEN hash(${id}) END`

export const insertion = (
  { format, from, column, isBroken = "false" }: Table,
  timeFormat?: string,
): string => {
  const columns = (names: ReadonlyArray<string> = []) => names.flatMap((name) => column(name) ?? [])
  const first = (values: Array<string>) => `coalesce(${[...values, "NULL::VARCHAR"].join(", ")})`
  const text = (names?: ReadonlyArray<string>) => first(columns(names).map(tidy))
  const ids = columns(format.id).map(tidy)
  const id = format.isIdLocal
    ? `nullif(concat_ws('/', NULL, ${[...ids, "NULL"].join(", ")}), '')`
    : first(ids)
  const anonymous = format.anonymousPrefix
    ? `replace(${text(format.anonymous)}, ${literal(format.anonymousPrefix)}, '')`
    : text(format.anonymous)
  // A spreadsheet gives a date the time of midnight.
  const time = format.date?.length
    ? `regexp_replace(${text(format.date)}, '[ T]00:00[:.0]*Z?$', '') || ' ' || ${text(format.time)}`
    : text(format.time)
  return `INSERT INTO events
    SELECT ${keyOf("known_user")}, ${keyOf("known_anonymous")}, ${keyOf(unlessMissing("former_id"))}, ${keyOf(asId("device_id"))},
      event, at_ms, version,
      CASE WHEN id IS NOT NULL THEN ${format.isIdLocal ? "hash(id, coalesce(anonymous_id, user_id), event, time_text)" : "hash(id, event)"} END,
      CASE WHEN at_ms IS NULL THEN time_text END,
      CASE WHEN is_broken THEN '' WHEN at_ms IS NULL OR abs(at_ms) >= 1e14 OR event IS NULL OR coalesce(known_user, known_anonymous) IS NULL
        THEN nullif(concat(coalesce(user_id, anonymous_id), ', ', event, ', ', time_text), ', , ') END,
      install_ms, CASE WHEN install_ms IS NULL AND install_text NOT IN ('0', '-1') THEN ${unlessMissing("install_text")} END
    FROM (SELECT *, ${usualTime("time_text", timeFormat)} AS at_ms, ${usualTime("install_text")} AS install_ms,
        ${asId("user_id")} AS known_user, ${asId("anonymous_id")} AS known_anonymous FROM (
      SELECT ${text(format.user)} AS user_id, ${anonymous} AS anonymous_id, ${text(format.former)} AS former_id,
        ${text(format.device)} AS device_id, ${text(format.event)} AS event, ${text(format.install)} AS install_text,
        ${time} AS time_text, ${text(format.version)} AS version, ${id} AS id, ${isBroken} AS is_broken
      FROM ${from}))`
}

/** SQL that is true for a row without a user, an event or a time. */
export const UNUSABLE =
  "(coalesce(user_key, anonymous_key) IS NULL OR event IS NULL OR NOT coalesce(abs(at_ms) < 1e14, false))"
