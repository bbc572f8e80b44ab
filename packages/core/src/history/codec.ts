// The stored form of a history. Checked by hand: a schema library would double the weight on a device.
import { AmplifyError } from "../base/error.js"
import { ANSWER_EVENTS } from "../base/events.js"
import { copyEvents, type EventRecord, eventsOf, type History, type SetBack } from "./history.js"
import { MAX_DOCUMENT_LENGTH } from "../base/limits.js"

/**
 * The start of every key under which a history is stored. The encoded namespace follows it.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const HISTORY_PREFIX = "amplify/history/"

export const storageKey = (
  kind: "history" | "damaged" | "collectors" | "unstored" | "draft",
  namespace: string,
): string => `amplify/${kind}/${encodeURIComponent(namespace)}`

/** The key of what a collector or reporter stores under a name. */
export const collectorKey = (namespace: string, name: string): string =>
  `${storageKey("collectors", namespace)}/${name}`

/** The start of every key in a namespace's journal. The writer follows it. */
export const journalPrefix = (namespace: string): string => `${storageKey("unstored", namespace)}/`

export const answersOf = ({ events }: History): History["events"] =>
  Object.fromEntries(ANSWER_EVENTS.map((event) => [event, events[event]]))

/**
 * Writes a history as JSON. Answers come first, where a truncated document still shows them.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const encodeHistory = (history: History): string => {
  const { format, events, ...rest } = history
  return JSON.stringify({ format, events: copyEvents(answersOf(history), events), ...rest })
}

const isNumber = Number.isFinite
export const areNumbers = (list: unknown): boolean => Array.isArray(list) && list.every(isNumber)
const isVersion = (version: unknown = "") => typeof version === "string" || isNumber(version)

const isRecord = ({ count, firstAt, lastAt, versionCount, recent, ranks = [], ...version }: EventRecord) =>
  areNumbers([count, firstAt, lastAt, versionCount]) &&
  areNumbers(recent) &&
  areNumbers(ranks) &&
  typeof version.versionName === "string" &&
  isVersion(version.versionCode)

const areRecords = (events: History["events"]) =>
  typeof events === "object" &&
  !Array.isArray(events) &&
  eventsOf({ events }).every(([, record]) => isRecord(record))

const isSetBack = (setBack: SetBack | undefined): boolean => {
  if (setBack === undefined) return true
  const { from, to, seenAt, installedAt = 0, events, earlier } = setBack
  return areNumbers([from, to, seenAt, installedAt]) && areRecords(events) && isSetBack(earlier)
}

const wrongField = (history: History): string | undefined => {
  const {
    format,
    seed,
    events,
    days,
    receipts,
    setBack,
    installedAt = 0,
    updatedAt = 0,
    activeAt = 0,
  } = history
  const valid = {
    format: format === 1,
    seed: isNumber(seed),
    times: areNumbers([installedAt, updatedAt, activeAt]) && areNumbers(days),
    version: isVersion(history.versionName) && isVersion(history.versionCode),
    receipts: Array.isArray(receipts) && receipts.every((receipt) => isNumber(receipt?.[1])),
    events: areRecords(events),
    setBack: isSetBack(setBack),
  }
  return Object.entries(valid).find(([, isValid]) => !isValid)?.[0]
}

/**
 * Reads a stored history, or returns an error that says why the text is not one.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const decodeHistory = (text: string): History | AmplifyError => {
  try {
    if (text.length > MAX_DOCUMENT_LENGTH) throw Error(`over ${MAX_DOCUMENT_LENGTH} characters`)
    // An editor on Windows may have saved the file with a byte-order mark.
    const history: History = JSON.parse(text.trimStart())
    if (Number.isInteger(history.format) && history.format > 1) {
      return new AmplifyError(
        "newer-history",
        `The history has format ${history.format}, from a newer Amplify`,
      )
    }
    const field = wrongField(history)
    if (field) throw Error(`wrong ${field}`)
    Object.setPrototypeOf(history.events, null)
    return history
  } catch (cause) {
    return new AmplifyError("damaged-history", "The history is damaged", cause)
  }
}
