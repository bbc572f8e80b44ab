// What the search index holds of a comment, and what a filter asks it for.
//
// Each beginning of a word is a term of its own, because an index finds the newest rows of one term at once,
// but must read all rows for a prefix. Status, version and rating are terms too, so one index serves any mix.
// A term is a hash: SQLite keeps the first term of an index page even after that term has been deleted.
//
// A change to the terms of a comment needs a migration that indexes all comments again.
import type { Comment, CommentFilter } from "../../domain/comment.js"
import { fold, wordsOf } from "./words.js"

/** Each term takes time to add and to erase, so only this much of a comment is indexed. */
const INDEXED_LENGTH = 10_000
const SHORTEST_PREFIX = 3
const LONGEST_PREFIX = 32
/** A search asks the index for no more terms than this. `Query.matches` checks the rest. */
const MOST_TERMS = 24

// FNV-1a, which gives the hash of each prefix on the way to that of the word.
const EMPTY_HASH = 0x811c9dc5
const extend = (hash: number, code: number) => Math.imul(hash ^ code, 0x01000193)
const toTerm = (hash: number) => hash >>> 1

const termOf = (text: string): number => {
  let hash = EMPTY_HASH
  for (let index = 0; index < text.length; index++) hash = extend(hash, text.charCodeAt(index))
  return toTerm(hash)
}

const addPrefixes = (terms: Set<number>, word: string): void => {
  const length = Math.min(word.length, LONGEST_PREFIX)
  let hash = EMPTY_HASH
  for (let end = 1; end <= length; end++) {
    hash = extend(hash, word.charCodeAt(end - 1))
    if (end >= SHORTEST_PREFIX || end === length) terms.add(toTerm(hash))
  }
}

const withoutJoiners = (text: string) => text.replace(/['-]/g, "")

/** The spellings by which a word is found: `wi-fi` by `wifi`, `wi` and `fi`, and `v2.1` by `2.1` too. */
const spellingsOf = (word: string): ReadonlyArray<string> => {
  if (!/['.-]/.test(word)) return [word]
  const parts = word.split("-").flatMap((part) => [withoutJoiners(part), ...part.split("'")])
  return [withoutJoiners(word), ...parts, ...(word.match(/\d+(?:\.\d+)+/g) ?? [])]
}

const pairsOf = ([...characters]: string) =>
  characters.slice(1).map((next, index) => characters[index] + next)

const FIELDS = ["status", "appVersion", "rating"] as const

const fieldTerms = (source: Pick<CommentFilter, (typeof FIELDS)[number]>): Array<number> =>
  FIELDS.filter((field) => source[field] !== undefined).map((field) => termOf(`${field}=${source[field]}`))

/** All the terms by which a comment is found. */
export const termsOf = (
  comment: Pick<Comment, "comment" | (typeof FIELDS)[number]>,
): ReadonlyArray<number> => {
  const terms = new Set(fieldTerms(comment))
  const { spaced, unspaced } = wordsOf(comment.comment.slice(0, INDEXED_LENGTH))
  for (const word of spaced) for (const spelling of spellingsOf(word)) addPrefixes(terms, spelling)
  for (const run of unspaced) for (const piece of [...run, ...pairsOf(run)]) terms.add(termOf(piece))
  return [...terms]
}

/** How to find the comments that match a filter, apart from its times. */
export interface Query {
  /** Every match has all of these. */
  readonly terms: ReadonlyArray<number>
  /** Rules out a comment that has the terms by chance. */
  matches(comment: Comment): boolean
}

/** Any text is a valid search, since none of it reaches the database. */
export const queryOf = (filter: CommentFilter): Query => {
  const search = filter.search?.trim() ?? ""
  const { spaced, unspaced } = wordsOf(search)
  const words = spaced.flatMap((word) => word.split("-").map(withoutJoiners))
  const pieces = [
    ...words.map((word) => word.slice(0, LONGEST_PREFIX)),
    ...unspaced.flatMap((run) => ([...run].length === 1 ? [run] : pairsOf(run))),
  ]

  const hasText = (text: string) => {
    // A search for signs alone, such as "???", has no words, and is looked for as it is.
    if (pieces.length === 0) return text.includes(search)
    const folded = withoutJoiners(fold(text))
    return words.every((word) => folded.includes(word)) && unspaced.every((run) => folded.includes(run))
  }
  return {
    terms: [...new Set([...fieldTerms(filter), ...pieces.map(termOf)])].slice(0, MOST_TERMS),
    matches: (comment) =>
      FIELDS.every((field) => filter[field] === undefined || filter[field] === comment[field]) &&
      hasText(comment.comment),
  }
}
