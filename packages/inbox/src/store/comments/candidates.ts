// Finds the rows that may match a filter: by the search index, or by the index of users or of addresses.
import { Effect } from "effect"
import type { SqlClient, Statement } from "effect/sql"
import { isAddress } from "../../domain/address.js"
import type { CommentFilter } from "../../domain/comment.js"
import type { Integer } from "../database/database.js"
import { type Hits, hitsOf, type Range, searchIndexOf } from "../search/search-index.js"
import { type Query, queryOf } from "../search/terms.js"
import { contactKey, isBy } from "./rows.js"

/** A query that also knows about the comments' authors. */
interface Matcher extends Query, Pick<CommentFilter, "user" | "contact"> {
  /** The search, if it is one email address. That address's comments match whatever their text. */
  readonly address: string | undefined
}

export const matcherOf = (filter: CommentFilter): Matcher => {
  const { user, contact } = filter
  const search = filter.search?.trim() ?? ""
  const address = isAddress(search) ? search : undefined
  const query = queryOf(filter)
  const withoutSearch = queryOf({ ...filter, search: undefined })
  return {
    user,
    contact,
    address,
    terms: query.terms,
    matches: (comment) =>
      address && contactKey(address) === contactKey(comment.contact ?? "")
        ? withoutSearch.matches(comment)
        : query.matches(comment),
  }
}

/** The hits of either look, as far down as both have looked. */
const union = (one: Hits, other: Hits): Hits => {
  const last = Math.max(one.last ?? -1, other.last ?? -1)
  return {
    positions: [...new Set([...one.positions, ...other.positions])].filter((position) => position >= last),
    last: last < 0 ? undefined : last,
  }
}

const look = (
  sql: SqlClient.SqlClient,
  { user, contact, address, terms }: Matcher,
  range: Range,
  limit: number,
) => {
  const newest = (...conditions: Array<Statement.Fragment>) =>
    Effect.map(
      sql<{ position: Integer }>`
        SELECT position FROM amplify_comments
        WHERE ${sql.and([...conditions, sql`position >= ${range.from} AND position < ${range.before}`])}
        ORDER BY position DESC LIMIT ${limit}`,
      (rows) => hitsOf(rows, limit),
    )
  const byAuthor = [
    ...(user === undefined ? [] : [isBy(sql, { user })]),
    ...(contact === undefined ? [] : [isBy(sql, { contact })]),
  ]
  if (byAuthor.length > 0) return newest(...byAuthor)
  if (terms.length === 0) return newest()
  const byTerms = searchIndexOf(sql).find(terms, range, limit)
  return address ? Effect.zipWith(byTerms, newest(isBy(sql, { contact: address })), union) : byTerms
}

/** The positions and sizes of the newest rows in a range that may match, and where to read on. */
export const candidates = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  matcher: Matcher,
  range: Range,
  limit: number,
) {
  const { positions, last } = yield* look(sql, matcher, range, limit)
  const rows = yield* sql<{ position: Integer; bytes: number }>`
    SELECT position, octet_length(comment) + octet_length(details) AS bytes FROM amplify_comments
    WHERE ${sql.in("position", positions)} ORDER BY position DESC`
  return { found: rows.map(({ position, bytes }) => ({ position: Number(position), bytes })), last }
})
