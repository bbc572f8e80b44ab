// Which of a file's columns are the user, the event and the time, and which others could have been meant.
import type { InputOptions } from "../options.js"
import type { InputFile } from "../result.js"
import { type Format, FORMATS, PLAIN } from "./formats.js"

/** The names in a file, each with a value from its first rows if it has one there. */
export type Sample = ReadonlyMap<string, string | undefined>

/** A format as it applies to one file. */
export interface Layout extends Format {
  /** Holds the date, where `time` holds only the time of day. */
  readonly date?: ReadonlyArray<string>
  /** All of the file's columns. */
  readonly names: ReadonlyArray<string>
  readonly used: InputFile["columns"]
  readonly alternatives: InputFile["alternatives"]
}

type Named = NonNullable<InputOptions["columns"]>

const NEEDED = ["user", "event", "time"] as const
type Role = (typeof NEEDED)[number]

const DATES = ["date", "event_date", "day"]
const TIME_OF_DAY = /^\d{1,2}:\d\d(?!.*\d[/.-]\d+[/.-]\d)/

/** Names that are too vague to be taken, but worth a mention. */
const VAGUE = {
  user: /^(account_?id|email)$/i,
  event: /^(name|type)$/i,
  time: /^[^.]*(time|stamp|_ts|_at)$/i,
}

/** `User ID`, `userId`, `user_id` and PostHog's `*.user_id` are one name. */
const plain = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .replace(/^\*\.|[\s_$"'\u200b-\u200d\ufeff-]/g, "")

export const findColumn = (names: ReadonlyArray<string>, wanted: string): string | undefined =>
  names.find((name) => name === wanted) ?? names.find((name) => plain(name) === plain(wanted))

/** The file's own spelling of those that it has. Of a path into a list, it gives the list. */
const present = (names: ReadonlyArray<string>, wanted: ReadonlyArray<string> = []) => [
  ...new Set(
    wanted.flatMap((name) => findColumn(names, name) ?? findColumn(names, name.split(".0.")[0]!) ?? []),
  ),
]

/** Every column that a layout reads. */
export const columnsOf = (layout: Format & Pick<Layout, "date">): Array<string> => {
  const { user, anonymous, former, device, event, date, time, version, install, id } = layout
  return [user, anonymous, former, device, event, date, time, version, install, id].flatMap(
    (role) => role ?? [],
  )
}

/** A plain file gets one column for each role: the first that has a fitting value. */
const narrowed = (sample: Sample, names: ReadonlyArray<string>): Format => {
  const likeliest = (role: Role, fits: (value: string) => boolean = Boolean) => {
    const candidates = present(names, PLAIN[role])
    return [...candidates.filter((name) => fits(sample.get(name) ?? "")), ...candidates].slice(0, 1)
  }
  const hasDate = present(names, DATES).length > 0
  // A short number is a duration.
  const isMoment = (value: string) => (TIME_OF_DAY.test(value) ? hasDate : value.length > 4)
  return { ...PLAIN, user: likeliest("user"), event: likeliest("event"), time: likeliest("time", isMoment) }
}

/** The formats that the file may have, likeliest first, with the options' columns in place of their own. */
const candidatesFor = (sample: Sample, names: ReadonlyArray<string>, named: Named): Array<Format> => {
  const has = (wanted: string) => findColumn(names, wanted) !== undefined
  return [...FORMATS.filter((format) => format.isShownBy(has, names)), narrowed(sample, names)].map(
    (format) => ({
      ...format,
      ...(named.user && { user: [named.user], anonymous: [], former: [], device: [] }),
      ...(named.event && { event: [named.event] }),
      ...(named.time && { time: [named.time] }),
      ...(named.version && { version: [named.version] }),
      ...(named.install && { install: [named.install] }),
    }),
  )
}

const sourcesOf = (format: Format, role: Role) =>
  role === "user" ? [...format.user, ...(format.anonymous ?? [])] : format[role]

const lacking = (format: Format, names: ReadonlyArray<string>) =>
  NEEDED.filter((role) => present(names, sourcesOf(format, role)).length === 0)

/** The roles for which the nearest format finds no column. */
export const missingRoles = (sample: Sample, named: Named = {}): Array<Role> => {
  const names = [...sample.keys()]
  return candidatesFor(sample, names, named)
    .map((format) => lacking(format, names))
    .reduce((fewest, each) => (each.length < fewest.length ? each : fewest))
}

export const layoutOf = (sample: Sample, named: Named = {}): Layout | undefined => {
  const names = [...sample.keys()]
  const format = candidatesFor(sample, names, named).find((each) => lacking(each, names).length === 0)
  if (!format) return undefined

  const times = present(names, format.time)
  const date = TIME_OF_DAY.test(sample.get(times[0]!) ?? "") ? present(names, DATES).slice(0, 1) : []
  const accountedFor = present(names, [...columnsOf({ ...format, date }), ...(format.unused ?? [])])
  const others = (role: Role) => {
    if (named[role]) return []
    const vague = format.name === PLAIN.name ? names.filter((name) => VAGUE[role].test(name)) : []
    return present(names, [...PLAIN[role], ...vague]).filter((name) => !accountedFor.includes(name))
  }
  const optional = (role: "version" | "install") =>
    named[role] ? [named[role]] : present(names, format[role])
  return {
    ...format,
    date,
    names,
    used: {
      user: present(names, sourcesOf(format, "user")),
      event: present(names, format.event),
      time: date.length > 0 ? [`${date[0]} + ${times[0]}`] : times,
      version: optional("version"),
      install: optional("install"),
    },
    alternatives: { user: others("user"), event: others("event"), time: others("time") },
  }
}
