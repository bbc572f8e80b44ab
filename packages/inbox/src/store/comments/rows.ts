// A comment as a row of `amplify_comments`.
import { hash } from "node:crypto"
import type { SqlClient, Statement } from "effect/sql"
import type { Author, Comment, NewComment, Status } from "../../domain/comment.js"
import { comparable, type Integer } from "../database/database.js"

/**
 * A comment's position is the millisecond of its receipt times this, plus its place within that millisecond.
 * So one key gives the order of the list, a range of dates and the cursor, in the search index too.
 */
export const POSITIONS_PER_MS = 1000

/** The first position of a time in epoch milliseconds. */
export const positionAt = (time: number): number =>
  Math.max(0, Math.min(Math.ceil(time) * POSITIONS_PER_MS, Number.MAX_SAFE_INTEGER)) || 0

export type CommentRow = {
  readonly position: Integer
  readonly id: string
  readonly status: Status
  readonly comment: string
  /** All other fields, as JSON. */
  readonly details: string
  readonly user_id: string | null
  readonly contact_key: string | null
}

/** A user's ID in the form in which it is looked up. PostgreSQL cannot index a text of over about 2,700 bytes. */
const userKey = (user: string): string => (user.length > 500 ? hash("sha256", user) : user)

/** The same for an address, which matches in any case. */
export const contactKey = (contact: string): string => userKey(contact.trim().toLowerCase())

/** The condition for one author's rows. Erasing takes exactly those that the filter lists. */
export const isBy = (sql: SqlClient.SqlClient, author: Author): Statement.Fragment =>
  "user" in author
    ? sql`user_id = ${comparable(userKey(author.user))}`
    : sql`contact_key = ${comparable(contactKey(author.contact))}`

export const toRow = ({ id, comment, ...details }: NewComment, position: number): CommentRow => ({
  position,
  id,
  status: "open",
  comment,
  details: JSON.stringify(details),
  user_id: details.user ? userKey(details.user) : null,
  contact_key: details.contact ? contactKey(details.contact) : null,
})

export const fromRow = ({ id, comment, details, status }: CommentRow): Comment => ({
  id,
  comment,
  ...(JSON.parse(details) as Omit<NewComment, "id" | "comment">),
  status,
})
