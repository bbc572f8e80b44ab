import type { Flow, Rule } from "@amplify/core"

/** Rules to try, with the name under which the report shows them. */
export interface Policy {
  readonly name: string
  readonly rules: ReadonlyArray<Rule>
}

/** The share of showings, from 0 to 1, that get each answer. The rest are ignored. */
export interface AnswerRates {
  readonly review?: number
  /** In the survey flow, a score. */
  readonly feedback?: number
  readonly decline?: number
  readonly later?: number
  readonly never?: number
}

/** How to read the files. Nothing is needed for a format that is recognised. */
export interface InputOptions {
  /** CSV, JSON Lines or Parquet files, gzipped or not, or folders of them. */
  readonly files: ReadonlyArray<string>
  /** Column names. A dot reaches into an object, as in `properties.version`. */
  readonly columns?: Partial<Record<"user" | "event" | "time" | "version" | "install", string>>
  /** `dmy`, `mdy`, `seconds`, `milliseconds`, `microseconds`, or a pattern such as `%d %b %Y`. */
  readonly timeFormat?: string
  /** For text that is neither UTF-8 nor UTF-16, such as `windows-1252`. */
  readonly encoding?: string
  /** Events whose rows are left out. Known uninstall events are left out anyway. */
  readonly exclude?: ReadonlyArray<string>
  /** Uninstall events that are to count as visits after all. */
  readonly keep?: ReadonlyArray<string>
}

export interface Progress {
  readonly stage: "reading" | "sorting" | "replaying"
  /** From 0 to 1, where it is known. */
  readonly share?: number
}

/** What `simulate` takes. */
export interface SimulateOptions extends InputOptions {
  /** The default is the standard preset, or in the survey flow the survey preset. */
  readonly policies?: ReadonlyArray<Policy>
  /** The default is `opinion`. */
  readonly flow?: Flow
  /** By default nobody answers. */
  readonly answers?: AnswerRates
  /** Decides who gives which answer, and who is in a rollout. The default is 1. */
  readonly seed?: number
  /** How long "later" blocks. The default is 60. */
  readonly laterDays?: number
  /** The events that are crashes. */
  readonly crashes?: ReadonlyArray<string>
  /** Tries `minCount(event, count)` on top of each policy, for each count from `from` to `to`. */
  readonly sweep?: { readonly event: string; readonly from: number; readonly to: number }
  /** With `sweep`, finds the count that comes nearest to asking this share of returning users, from 0 to 1. */
  readonly target?: number
  /** Simulates this user alone, and tells their life. */
  readonly user?: string
  readonly onProgress?: (progress: Progress) => void
}
