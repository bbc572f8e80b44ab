// One showing of a prompt, which reports its result at each change.
import type { Facts } from "../base/facts.js"
import { newId } from "../base/id.js"
import type { Reporting } from "../collecting/reporting.js"
import type { Flow } from "../flow/flow.js"
import type { ResultChanges, ShowingResult } from "../flow/result.js"
import type { Time } from "../runtime/time.js"

export interface Showing {
  result(): ShowingResult
  /** Reports the result again, unless nothing differs. */
  update(changes: ResultChanges): void
}

/** An app without reporters has no showings to follow. */
export interface Showings {
  begin(flow: Flow, facts: Facts, first?: ResultChanges): Showing | undefined
  /** Goes on with a showing from an earlier launch. */
  resume(result: ShowingResult | undefined): Showing | undefined
}

export const makeShowings = ({ now }: Time, reporting: Reporting, namespace: string): Showings => {
  const follow = (first: ShowingResult): Showing => {
    let result = first
    return {
      result: () => result,
      update: (changes) => {
        const isNews = Object.entries(changes).some(
          ([field, value]) => result[field as keyof ResultChanges] !== value,
        )
        if (!isNews) return
        result = { ...result, ...changes, revision: result.revision + 1 }
        reporting.report(result)
      },
    }
  }

  return {
    begin: (flow, { app, os, locale }, first) => {
      if (!reporting.hasReporters) return undefined
      const result: ShowingResult = {
        id: newId(now()),
        revision: 1,
        flow,
        namespace,
        shownAt: new Date(now()).toISOString(),
        outcome: "pending",
        appVersion: app.versionName,
        os,
        ...(locale && { locale }),
        ...first,
      }
      reporting.report(result)
      return follow(result)
    },
    resume: (result) => (result && reporting.hasReporters ? follow(result) : undefined),
  }
}
