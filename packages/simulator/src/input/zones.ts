// The zone after a time of day. DuckDB would take BST for Bangladesh's, and give PST summer time.
import { inputError } from "../input-error.js"

/** Its groups are the time of day, the zone, and a year that may follow. */
export const ZONED =
  "(?i)(:\\d\\d(?:[.,]\\d+)?(?: ?[ap]\\.?m\\.?)?) ?((?:gmt|utc)?[+-]\\d\\d?(?::?\\d\\d)?(?: \\(?[a-z ]+\\)?)?|[a-z]{2,5})( \\d{4})?$"

/** Hours ahead of UTC. */
// prettier-ignore
const OFFSETS: Readonly<Record<string, number>> = {
  UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, WAT: 1, CAT: 2, SAST: 2, EAT: 3,
  PKT: 5, WIB: 7, HKT: 8, SGT: 8, JST: 9, KST: 9, AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  HST: -10, AKST: -9, AKDT: -8, PST: -8, PDT: -7, MST: -7, MDT: -6, EST: -5, EDT: -4, BRT: -3,
}

/** Each of these stands for several offsets. */
const AMBIGUOUS = "ADT AMT AST BST CDT CST CT ECT ET GST IST MT NST PT SST".split(" ")

/** Milliseconds ahead of UTC, or undefined if this is no known zone. */
export const offsetOf = (zone: string, file: string, example: string): number | undefined => {
  const [, sign, hours, minutes = "0"] = /([+-])(\d\d?)(?::?(\d\d))?(?!\d)/.exec(zone) ?? []
  if (sign) return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000
  const name = zone.toUpperCase()
  if (AMBIGUOUS.includes(name)) {
    throw inputError(
      `${file} has times such as "${example}", and ${zone} is ambiguous: it stands for more than one offset from UTC. ` +
        `Export the times in UTC, or replace ${zone} with its offset, such as +01:00`,
    )
  }
  const offset = OFFSETS[name]
  return offset === undefined ? undefined : offset * 3_600_000
}
