// From the command line to the options of `simulate`.
import { readFileSync } from "node:fs"
import { basename } from "node:path"
import { parseArgs } from "node:util"
import { type Flow, Presets } from "@amplify/core"
import { parsePolicy } from "@amplify/core/policy"
import { nearestName } from "@amplify/core/server"
import type { AnswerRates, Policy, SimulateOptions } from "../options.js"
import { inputError } from "../input-error.js"

export const USAGE = `Shows whom a policy would ask, from an analytics export.

Usage: amplify-simulate [options] FILE...

FILE is CSV, JSON Lines or Parquet, gzipped or not, or a folder of such files. It has the
columns user, event and time, or comes from PostHog, Amplitude, Mixpanel, Segment,
RudderStack, Snowplow or Google Analytics for Firebase.

What to try
  --policy FILE          A policy, or "standard", "classic" or "survey". Repeat it to compare.
  --flow NAME            opinion (the default), open, silent or survey
  --answers RATES        As in review=20%,feedback=5%,decline=10%,later=10%,never=5%
                         In a survey, feedback is a score, and there is no review
  --seed N               Decides who answers, and who is in a rollout
  --later-days N         How long "later" blocks (60)
  --crash EVENT          This event is a crash. Repeat it for several.
  --sweep EVENT=1..10    Tries each minCount of this event on top of each policy
  --target 15%           With --sweep: the count that asks nearest this share of returning users

How to read
  --user-column NAME, --event-column NAME, --time-column NAME, --version-column NAME
  --install-column NAME  When each user installed the app, for users older than the export
  --exclude EVENT        Leave out this event's rows. Repeat it for several.
  --keep EVENT           Keep an uninstall event, which is left out by default
  --time-format FORMAT   dmy, mdy, seconds, milliseconds, microseconds, or like "%d %b %Y"
  --encoding NAME        For text that is not UTF-8 or UTF-16, such as windows-1252

What to show
  --user ID              One user's life, row by row
  --html FILE            Also write a page with charts
  --json                 Print the result as JSON
`

const text = { type: "string" } as const
const FLAGS = {
  policy: { type: "string", multiple: true },
  crash: { type: "string", multiple: true },
  flow: text,
  sweep: { type: "string", multiple: true },
  target: text,
  answers: { type: "string", multiple: true },
  seed: text,
  "later-days": text,
  "user-column": text,
  "event-column": text,
  "time-column": text,
  "version-column": text,
  "install-column": text,
  exclude: { type: "string", multiple: true },
  keep: { type: "string", multiple: true },
  "time-format": text,
  encoding: text,
  user: text,
  html: text,
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const

export interface Command {
  readonly options: SimulateOptions
  readonly html?: string
  readonly json?: boolean
}

/** A bare word was probably meant as a preset. */
const noSuchPolicy = (path: string) =>
  /^\w+$/.test(path)
    ? `The policy "${path}" is neither a file nor a preset. Did you mean "${nearestName(path, Object.keys(Presets))}"?`
    : `The policy ${path} does not exist`

const readPolicy = (path: string, _: number, all: ReadonlyArray<string>): Policy => {
  if (path === "standard" || path === "classic" || path === "survey")
    return { name: path, rules: Presets[path] }
  const short = (each: string) => basename(each, ".json")
  const name = all.filter((other) => short(other) === short(path)).length > 1 ? path : short(path)
  try {
    return { name, rules: parsePolicy(readFileSync(path)) }
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    throw inputError(code === "ENOENT" ? noSuchPolicy(path) : `${path}: ${message.replace("Amplify: ", "")}`)
  }
}

const readRates = (list: string): AnswerRates =>
  Object.fromEntries(
    list.split(",").map((pair) => {
      const [, name, rate, isPercent] = /^\s*(\w+)\s*=\s*([\d.]+)\s*(%)?\s*$/.exec(pair) ?? []
      if (!name) throw inputError(`--answers must be like review=20%,later=10%, but has "${pair}"`)
      if (isPercent && Number(rate) > 100)
        throw inputError(`--answers takes rates of at most 100%, but has "${pair}"`)
      return [name, Number(rate) / (isPercent ? 100 : 1)]
    }),
  )

const readSweep = ([sweep = "", another]: Array<string>): SimulateOptions["sweep"] => {
  if (another !== undefined) throw inputError("--sweep takes one event in a run")
  const [, event, from, to] = /^(.+)=\s*(\d+)\s*\.\.\s*(\d+)\s*$/s.exec(sweep) ?? []
  if (!event) throw inputError(`--sweep must be like purchase=1..10, and not "${sweep}"`)
  return { event: event.trim(), from: Number(from), to: Number(to) }
}

const readTarget = (target: string): number => {
  const [, share, isPercent] = /^\s*(\d*\.?\d+)\s*(%)?\s*$/.exec(target) ?? []
  if (!share) throw inputError(`--target must be like 15%, and not "${target}"`)
  if (isPercent && (Number(share) === 0 || Number(share) > 100))
    throw inputError(`--target must be above 0% and at most 100%, and not ${target}`)
  return Number(share) / (isPercent ? 100 : 1)
}

const parse = (args: Array<string>) => {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (cause) {
    throw inputError(`${(cause as Error).message.split(/\.\s/)[0]}. See --help`)
  }
}

const numberIn = (flag: string, value?: string) => {
  if (value === undefined) return undefined
  if (!/^-?\d+(\.\d+)?$/.test(value)) throw inputError(`${flag} must be a number, and not "${value}"`)
  return Number(value)
}

/** It is undefined when help is wanted. */
export const commandFrom = (args: Array<string>): Command | undefined => {
  const { values, positionals: files } = parse(args)
  if (values.help || args.length === 0) return undefined
  const options: SimulateOptions = {
    files,
    policies: values.policy?.map(readPolicy),
    flow: values.flow as Flow | undefined,
    answers: values.answers && readRates(values.answers.join()),
    seed: numberIn("--seed", values.seed),
    laterDays: numberIn("--later-days", values["later-days"]),
    crashes: values.crash,
    sweep: values.sweep && readSweep(values.sweep),
    target: values.target === undefined ? undefined : readTarget(values.target),
    columns: {
      user: values["user-column"],
      event: values["event-column"],
      time: values["time-column"],
      version: values["version-column"],
      install: values["install-column"],
    },
    exclude: values.exclude,
    keep: values.keep,
    timeFormat: values["time-format"],
    encoding: values.encoding,
    user: values.user,
  }
  return { options, html: values.html, json: values.json }
}
