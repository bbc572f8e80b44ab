// Where the reader is in the list: the tab, the filter and the page. Every link and form carries it.
import { Effect, Schema } from "effect"
import { CommentQuery } from "../../api/query.js"
import type { Status } from "../../domain/comment.js"
import { withQuery } from "../markup.js"
import { query } from "../respond.js"

/** The parameters are the API's, so the export has what the list shows. */
export type Place = Partial<typeof CommentQuery.Encoded>

export const currentPlace = Effect.flatMap(query(CommentQuery), Schema.encodeEffect(CommentQuery))

export const tabOf = ({ status = "open" }: Pick<Place, "status">): Status | "all" => status

/** The address of the same comments as a CSV file, from the first page on. */
export const exportLink = (basePath: string, place: Place): string => {
  const status = tabOf(place) === "all" ? undefined : tabOf(place)
  return withQuery(`${basePath}/api/comments.csv`, { ...place, status, cursor: undefined })
}
