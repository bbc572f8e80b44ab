import { type Options, stringify } from "csv-stringify/sync"
import { Stream } from "effect"
import type { Comment } from "../domain/comment.js"

const fact = (name: string) => (comment: Comment) => comment.facts[name]

const COLUMNS: Record<string, (comment: Comment) => unknown> = {
  id: ({ id }) => id,
  receivedAt: ({ receivedAt }) => receivedAt,
  createdAt: ({ createdAt }) => createdAt,
  status: ({ status }) => status,
  comment: ({ comment }) => comment,
  rating: ({ rating }) => rating,
  scale: ({ scale }) => scale,
  contact: ({ contact }) => contact,
  user: ({ user }) => user,
  appName: ({ appName }) => appName,
  appVersion: ({ appVersion }) => appVersion,
  os: fact("os"),
  osVersion: fact("osVersion"),
  device: fact("device"),
  locale: fact("locale"),
  outlet: ({ outlet }) => outlet,
  namespace: ({ namespace }) => namespace,
  showingId: ({ showingId }) => showingId,
  context: ({ context }) => context,
}

const FORMAT: Options = {
  record_delimiter: "windows",
  escape_formulas: true,
  // A lone line feed would end the row, and in many languages Excel splits cells at a semicolon.
  quoted_match: /[\r\n;\t]/,
}

const rowOf = (comment: Comment) => Object.values(COLUMNS).map((cell) => cell(comment))

/** Excel reads a file as UTF-8 only if it begins with a byte order mark. */
export const toCsv = <E>(comments: Stream.Stream<Comment, E>): Stream.Stream<Uint8Array, E> =>
  Stream.make(stringify([Object.keys(COLUMNS)], { ...FORMAT, bom: true })).pipe(
    Stream.concat(Stream.mapArray(comments, (batch) => [stringify(batch.map(rowOf), FORMAT)])),
    Stream.encodeText,
  )
