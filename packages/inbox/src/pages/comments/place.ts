// Where the reader is in the list: the tab, the filter and the page. Every link and form carries it.
import { Schema } from "effect"
import { type CommentFilter, STATUSES } from "../../domain/comment.js"
import { DAY, dayOf } from "../format.js"
import { withQuery } from "../markup.js"

/** A form sends a field that was left empty as "". */
const field = (expected: string, accepts: (text: string) => boolean) =>
  Schema.optional(
    Schema.String.check(Schema.makeFilter((text) => text === "" || accepts(text) || `Expected ${expected}`)),
  )

const Day = field(
  "a day as YYYY-MM-DD",
  (text) => !Number.isNaN(Date.parse(text)) && dayOf(Date.parse(text)) === text,
)

export const Place = Schema.Struct({
  status: Schema.optional(Schema.Literals([...STATUSES, "all", ""])),
  q: Schema.optional(Schema.String),
  version: Schema.optional(Schema.String),
  rating: field("a whole number from 0 to 10", (text) => /^(\d|10)$/.test(text)),
  from: Day,
  to: Day,
  cursor: Schema.optional(Schema.String),
})

export type Place = typeof Place.Type

export const tabOf = ({ status }: Place): Exclude<Place["status"], "" | undefined> => status || "open"

const statusOf = (place: Place) => {
  const tab = tabOf(place)
  return tab === "all" ? undefined : tab
}

export const filterOf = (place: Place): CommentFilter => ({
  status: statusOf(place),
  search: place.q?.trim() || undefined,
  appVersion: place.version || undefined,
  rating: place.rating ? Number(place.rating) : undefined,
  from: place.from ? Date.parse(place.from) : undefined,
  to: place.to ? Date.parse(place.to) + DAY : undefined,
})

/** The address of the same comments as a CSV file, from the first page on. */
export const exportLink = (basePath: string, place: Place): string =>
  withQuery(`${basePath}/api/comments.csv`, { ...place, status: statusOf(place), cursor: undefined })
