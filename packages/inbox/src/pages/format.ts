// Numbers and times as the pages write them. The server does not know the reader's time zone, so it uses UTC.

const NUMBER = new Intl.NumberFormat("en")
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" })
const RELATIVE = new Intl.RelativeTimeFormat("en")

export const formatNumber = (count: number): string => NUMBER.format(count)

/** Such as "1 comment" or "1,200 comments". */
export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`

/** A share in whole percent, which is never rounded to none or to all. */
export const formatShare = (part: number, whole: number): string => {
  if (whole === 0) return "–"
  const percent = Math.round((100 * part) / whole)
  if (percent === 0 && part > 0) return "<1%"
  return percent === 100 && part < whole ? ">99%" : `${percent}%`
}

export const formatDate = (iso: string): string => DATE.format(new Date(iso))

export const formatTime = (iso: string): string =>
  `${formatDate(iso)}, ${new Date(iso).toISOString().slice(11, 16)} UTC`

/** How long ago a time was, or its date once that is a week or more. */
export const formatAge = (iso: string, now: number): string => {
  const minutes = Math.floor((now - Date.parse(iso)) / 60_000)
  if (minutes < 1) return "just now"
  if (minutes < 60) return RELATIVE.format(-minutes, "minute")
  if (minutes < 24 * 60) return RELATIVE.format(-Math.floor(minutes / 60), "hour")
  return minutes < 7 * 24 * 60 ? RELATIVE.format(-Math.floor(minutes / (24 * 60)), "day") : formatDate(iso)
}
