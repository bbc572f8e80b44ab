// Counts of showings, in the form in which a day's are stored and added up.
import type { NewResult, ResultCounts } from "../../domain/result.js"

/** A count for each measure, such as `shown`, `outcomes:review` or `ratings:5`. None is zero. */
export type Tally = Record<string, number>

/** Stands in `amplify_result_days` for all versions together, with the showings that name none. */
export const ALL_VERSIONS = ""

/** What one showing counts for. */
export const tallyOf = ({ opinion, rating, scale, outcome }: NewResult): Tally => ({
  shown: 1,
  [`outcomes:${outcome}`]: 1,
  ...((opinion !== undefined || rating !== undefined) && { answered: 1 }),
  ...(opinion !== undefined && { [opinion]: 1 }),
  ...(rating !== undefined && { [`${scale === 10 ? "scores" : "ratings"}:${rating}`]: 1 }),
})

/** Adds a tally to `total`, or takes it away, and gives `total`. */
export const addTo = (total: Tally, tally: Tally, sign: 1 | -1 = 1): Tally => {
  for (const measure in tally) {
    total[measure] = (total[measure] ?? 0) + sign * tally[measure]!
    if (total[measure] === 0) delete total[measure]
  }
  return total
}

export const countsOf = (tally: Tally): ResultCounts => {
  const { shown = 0, answered = 0, positive = 0, critical = 0 } = tally
  const entries = Object.entries(tally)
  const group = (prefix: string) =>
    Object.fromEntries(
      entries
        .filter(([measure]) => measure.startsWith(prefix))
        .map(([measure, count]) => [measure.slice(prefix.length), count]),
    )
  return {
    shown,
    answered,
    positive,
    critical,
    outcomes: group("outcomes:"),
    ratings: group("ratings:"),
    scores: group("scores:"),
  }
}
