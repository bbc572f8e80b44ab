// The result of a showing as the inbox keeps it, and the counts that are made from results.

/** One revision of a showing's result, checked. */
export interface NewResult {
  readonly id: string
  readonly revision: number
  readonly flow: string
  /** In epoch milliseconds. A time that cannot be right has been replaced by the time of receipt. */
  readonly shownAt: number
  readonly opinion?: "positive" | "critical"
  readonly rating?: number
  /** It is there whenever `rating` is. */
  readonly scale?: 5 | 10
  /** A later release may add outcomes, so any short name is kept. */
  readonly outcome: string
  readonly appVersion?: string
  readonly os?: string
  readonly locale?: string
}

/** Counts over some showings, each by its latest revision. */
export interface ResultCounts {
  /** All showings, the requests for the native sheet among them. */
  readonly shown: number
  /** Those in which the user gave an opinion or a rating. */
  readonly answered: number
  readonly positive: number
  readonly critical: number
  /** How many showings ended in each way, such as `review` or `feedback`. */
  readonly outcomes: Readonly<Record<string, number>>
  /** The count for each number of stars, from 1 to 5. One that nobody gave is absent. */
  readonly ratings: Readonly<Record<string, number>>
  /** The same for the scores from 0 to 10. */
  readonly scores: Readonly<Record<string, number>>
}

export interface ResultFilter {
  /** The first day, as YYYY-MM-DD in UTC. */
  readonly from?: string
  /** The last day. */
  readonly to?: string
  readonly appVersion?: string
}

export interface ResultSummary extends ResultCounts {
  /** The days that have showings, oldest first. */
  readonly days: ReadonlyArray<ResultCounts & { readonly day: string }>
  /** The versions that were seen latest, newest first. */
  readonly versions: ReadonlyArray<ResultCounts & { readonly appVersion: string }>
}

/** The Net Promoter Score: the share of 9 and 10, less the share of 0 to 6, in percent. Without scores there is none. */
export const npsOf = (scores: ResultCounts["scores"]): { score: number; count: number } | undefined => {
  const countOf = (lowest: number, highest: number) =>
    Object.entries(scores).reduce(
      (sum, [score, count]) => (+score >= lowest && +score <= highest ? sum + count : sum),
      0,
    )
  const count = countOf(0, 10)
  return count === 0
    ? undefined
    : { score: Math.round((100 * (countOf(9, 10) - countOf(0, 6))) / count), count }
}
