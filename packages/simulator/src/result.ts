import type { Rule } from "@amplify/core"
import type { AnswerRates } from "./options.js"

/** A rule that kept users from ever being asked. */
interface Obstacle {
  readonly rule: Rule
  /** The rule in plain words. */
  readonly description: string
  /** Those whom it blocked at the row where the fewest rules blocked them, or the last such row. It includes `onlyFor`. */
  readonly users: number
  /** Those who would have been asked without it. */
  readonly onlyFor: number
}

/** One row of one user's life. */
export interface Moment {
  readonly at: number
  readonly event: string
  readonly isAsked: boolean
  readonly answer?: keyof AnswerRates
  /** The verdicts of the rules that blocked. */
  readonly blockers: ReadonlyArray<{ readonly description: string; readonly message: string }>
}

/** What a policy would have done with `minCount` of the swept event on top. */
interface Threshold {
  readonly count: number
  readonly usersAsked: number
  readonly showings: number
}

/** The threshold that comes nearest to the target. Of two that come as near, it is the lower, but never below the policy's own. */
interface Nearest {
  readonly count: number
  /** Of returning users, from 0 to 1. */
  readonly shareOfReturningAsked: number
  /** The policy with that `minCount` in place of its own, unless another of its rules requires that count. */
  readonly rules: ReadonlyArray<Rule>
  /** False if every count asks more users than the target, or every count asks fewer. */
  readonly isTargetInRange: boolean
  /** Why this count may miss the target. */
  readonly warnings: ReadonlyArray<string>
}

/** What one policy would have done. */
export interface PolicyResult {
  readonly name: string
  readonly rules: ReadonlyArray<Rule>
  readonly usersAsked: number
  /** Of all users, from 0 to 1. */
  readonly shareAsked: number
  /** Those of `usersAsked` who were seen on more than one day. */
  readonly returningUsersAsked: number
  readonly showings: number
  /** The mean among those who were asked. */
  readonly showingsPerUserAsked: number
  /** How many users got no showing, one, two and so on. */
  readonly usersByShowings: ReadonlyArray<number>
  /** Days from a user's first row to their first showing, among those who were asked. */
  readonly daysUntilFirst?: { readonly p10: number; readonly median: number; readonly p90: number }
  /** How many users were first asked on their day 0, their day 1 and so on. */
  readonly usersByFirstDay: ReadonlyArray<number>
  /** By UTC date, as in `2026-03-04`. */
  readonly showingsByDate: Readonly<Record<string, number>>
  readonly answers: Readonly<Record<keyof AnswerRates, number>>
  /** Most users first. */
  readonly obstacles: ReadonlyArray<Obstacle>
  /** With the option `sweep`, lowest count first. */
  readonly sweep?: ReadonlyArray<Threshold>
  /** For each entry of `sweep`, how many of the users asked were seen on more than one day. */
  readonly sweepReturningUsersAsked?: ReadonlyArray<number>
  /** With the option `target`. */
  readonly nearest?: Nearest
  /** With the option `user`. */
  readonly life?: ReadonlyArray<Moment>
}

/** A row that could not be used. */
export interface SkippedRow {
  readonly file: string
  readonly reason: string
  readonly text: string
}

/** A file, and how it was read. */
export interface InputFile {
  readonly path: string
  readonly format: string
  /** Where a role has several columns, a row's first value counts. */
  readonly columns: Readonly<Record<"user" | "event" | "time" | "version" | "install", ReadonlyArray<string>>>
  /** Other columns that could have been meant. */
  readonly alternatives: Readonly<Record<"user" | "event" | "time", ReadonlyArray<string>>>
}

/** An event, and the number of its rows. */
export interface EventCount {
  readonly name: string
  readonly count: number
}

/** What `simulate` gives, and `--json` prints. */
export interface SimulationResult {
  readonly users: number
  /** Those who were seen on more than one day, in this computer's time zone. */
  readonly returningUsers: number
  /** The rows that were used. */
  readonly events: number
  readonly policies: ReadonlyArray<PolicyResult>
  /** The event of the option `sweep`. */
  readonly sweptEvent?: string
  /** The option `target`. */
  readonly target?: number
  /** The first and the last row, in epoch milliseconds. */
  readonly period: { readonly from: number; readonly to: number }
  /** The formats that were recognised. */
  readonly formats: ReadonlyArray<string>
  /** What was read, for all users. */
  readonly input: {
    readonly files: ReadonlyArray<InputFile>
    /** The first ten. */
    readonly commonestEvents: ReadonlyArray<EventCount>
    readonly excluded: ReadonlyArray<EventCount>
  }
  readonly duplicates: number
  readonly skipped: { readonly rows: number; readonly first?: SkippedRow }
  readonly warnings: ReadonlyArray<string>
  readonly assumptions: ReadonlyArray<string>
}
