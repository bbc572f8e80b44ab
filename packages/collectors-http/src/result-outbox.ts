// Results that are not delivered yet: the latest revision of each showing. They never take room from comments.
import type { CollectorHost, ShowingResult } from "@amplify/core"
import { parseLine, updateLines } from "./json-lines.js"

const MAX_WAITING = 50

export interface PendingResult {
  readonly result: ShowingResult
  /** The endpoint that it was written for. */
  readonly url: string
  /** The server's Retry-After, which must hold across a restart. */
  readonly notBefore?: number
}

export interface ResultOutbox {
  list(): Promise<Array<PendingResult>>
  has(pending: PendingResult): Promise<boolean>
  /** Takes the place of an earlier revision. In a full outbox, the oldest result makes room. */
  add(pending: PendingResult): Promise<void>
  /** Does nothing if this revision has left meanwhile. */
  replace(pending: PendingResult): Promise<void>
  /** A later revision stays. */
  remove(pending: PendingResult): Promise<void>
  clear(): Promise<void>
}

const read = (line: string) =>
  parseLine<PendingResult>(line, ({ result }) => typeof result.id === "string" && result.revision > 0)

/** The revision in a line, if the line is about the same showing and endpoint. */
const revisionIn = (line: string, { result, url }: PendingResult) => {
  const other = read(line)
  return other?.result.id === result.id && other.url === url ? other.result.revision : undefined
}

export const resultOutboxFor = (host: CollectorHost): ResultOutbox => {
  const update = (change: (lines: Array<string>) => Array<string>) => updateLines(host, "results", change)
  const lines = () => update((all) => all)
  const isLineOf = (line: string, pending: PendingResult) =>
    revisionIn(line, pending) === pending.result.revision
  const without = (all: Array<string>, pending: PendingResult) =>
    all.filter((line) => (revisionIn(line, pending) ?? Infinity) > pending.result.revision)

  return {
    list: async () => (await lines()).flatMap((line) => read(line) ?? []),
    has: async (pending) => (await lines()).some((line) => isLineOf(line, pending)),
    add: async (pending) => {
      await update((all) => {
        const others = without(all, pending)
        const isOutdated = others.some((line) => revisionIn(line, pending) !== undefined)
        return isOutdated ? others : [...others, JSON.stringify(pending)].slice(-MAX_WAITING)
      })
    },
    replace: async (pending) => {
      await update((all) => all.map((line) => (isLineOf(line, pending) ? JSON.stringify(pending) : line)))
    },
    remove: async (pending) => {
      await update((all) => without(all, pending))
    },
    clear: async () => {
      await update(() => [])
    },
  }
}
