// Invented results. They are made for each view and never stored, so they cannot get into a real count.
import { DAY, dayOf } from "../../domain/day.js"
import type { ResultCounts, ResultFilter, ResultSummary } from "../../domain/result.js"
import { sumOf, totalOf } from "../results/counts.js"
import { SAMPLE_VERSIONS } from "./sample-comments.js"

const DAYS_PER_VERSION = 12

const countsOf = (age: number): ResultCounts => {
  // A count that varies from day to day, and is the same in every view.
  const about = (usual: number) =>
    Math.round(usual * (1 + 0.3 * Math.sin(age * 0.9) + 0.15 * Math.sin(age * usual)))
  const ratings = { 1: about(1 + age / 12), 2: about(2), 3: about(3), 4: about(8), 5: about(16 - age / 5) }
  const scores = {
    2: age % 2,
    5: about(0.6),
    6: about(1),
    7: about(1.4),
    8: about(2),
    9: about(3),
    10: about(4 - age / 18),
  }
  const positive = ratings[4] + ratings[5]
  const critical = ratings[1] + ratings[2] + ratings[3]
  const scored = totalOf(scores)
  const review = Math.round(positive * 0.55)
  const feedback = Math.round(critical * 0.6)
  const outcomes = {
    review,
    feedback,
    declined: positive + critical - review - feedback,
    answered: scored,
    dismissed: about(19),
    pending: about(11),
    later: about(6),
    never: about(2),
    requested: about(9),
  }
  const shown = totalOf(outcomes)
  return { shown, answered: positive + critical + scored, positive, critical, outcomes, ratings, scores }
}

export const sampleResults = ({ from = "", appVersion }: ResultFilter, now: number): ResultSummary => {
  const days = Array.from({ length: SAMPLE_VERSIONS.length * DAYS_PER_VERSION }, (_, age) => ({
    ...countsOf(age),
    day: dayOf(now - age * DAY),
    appVersion: SAMPLE_VERSIONS[Math.floor(age / DAYS_PER_VERSION)],
  }))
    .filter((day) => day.day >= from && (!appVersion || day.appVersion === appVersion))
    .reverse()
  const versions = SAMPLE_VERSIONS.map((appVersion) => ({
    ...sumOf(days.filter((day) => day.appVersion === appVersion)),
    appVersion,
  }))
  return { ...sumOf(days), days, versions: versions.filter(({ shown }) => shown > 0) }
}
