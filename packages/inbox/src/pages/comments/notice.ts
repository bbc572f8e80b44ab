// The line that says what the last action did.
import { Schema } from "effect"
import { STATUSES } from "../../domain/comment.js"
import { counted } from "../format.js"
import { type Content, html, withQuery } from "../markup.js"
import type { Place } from "./place.js"

export const Notice = Schema.Struct({
  id: Schema.optional(Schema.String),
  marked: Schema.optional(Schema.Literals(STATUSES)),
  was: Schema.optional(Schema.Literals(STATUSES)),
  deleted: Schema.optional(Schema.String.check(Schema.isPattern(/^\d+$/))),
})

export type Notice = typeof Notice.Type

export const noticeView = (basePath: string, place: Place, { id, marked, was, deleted }: Notice): Content => {
  if (deleted)
    return html`<div class="banner notice">
      <p role="status">Deleted ${counted(Number(deleted), "comment")}.</p>
    </div>`
  if (!id || !marked || !was) return undefined
  const undo = withQuery(`${basePath}/comments/status`, { ...place, id, mark: was })
  return html`<form class="banner notice" method="post" action="${undo}">
    <p role="status">Marked as ${marked}.</p>
    <button>Undo</button>
  </form>`
}
