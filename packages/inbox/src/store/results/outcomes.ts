// A later release may add outcomes, but anyone can post made-up ones, and a summary must stay small.
import { Effect } from "effect"
import type { SqlClient } from "effect/sql"

const KNOWN = new Set([
  "pending",
  "answered",
  "review",
  "feedback",
  "requested",
  "declined",
  "later",
  "never",
  "dismissed",
  "failed",
])
const MOST_UNKNOWN = 20

/**
 * Gives a function from each of these outcomes to the name that it is counted under. The first unknown outcomes
 * keep their names for good, and all later ones are `other`, so a showing always leaves the count that it joined.
 */
export const outcomeNames = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  outcomes: ReadonlyArray<string>,
) {
  const unknown = new Set(outcomes.filter((outcome) => !KNOWN.has(outcome)))
  const rows =
    unknown.size === 0 ? [] : yield* sql<{ name: string }>`SELECT name FROM amplify_result_outcomes`
  const named = new Set(rows.map(({ name }) => name))
  for (const name of unknown) {
    if (named.has(name) || named.size >= MOST_UNKNOWN) continue
    yield* sql`INSERT INTO amplify_result_outcomes (name) VALUES (${name})`
    named.add(name)
  }
  return (outcome: string): string => (KNOWN.has(outcome) || named.has(outcome) ? outcome : "other")
})
