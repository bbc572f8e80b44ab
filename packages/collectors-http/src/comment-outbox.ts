// Comments that are not delivered yet.
import type { CollectorHost, Facts, Outlet, Scale } from "@amplify/core"
import { parseLine, updateLines } from "./json-lines.js"

const MAX_WAITING = 20
const NAME = "outbox"

/** What the endpoint receives. */
export interface Feedback {
  /** The same for every try, and also sent as `Idempotency-Key`. */
  readonly id: string
  /** Empty when only a rating is posted. */
  readonly comment: string
  readonly rating?: number
  readonly outlet: Outlet
  readonly namespace: string
  /** When the user sent it, in ISO 8601. */
  readonly createdAt: string
  readonly facts: Facts
  /** What the `context` option gave then. */
  readonly context?: Readonly<Record<string, unknown>>
  /** With `remote` storage, whose comment it is. `server.owns` checks it against who is signed in. */
  readonly owner?: string
  /** In the survey flow, the scale of `rating`. Without it, a rating is one to five stars. */
  readonly scale?: Scale
  /** The `id` of the result of the showing that it came from. It is there only if the app has a reporter. */
  readonly showingId?: string
  /** The email address that the user gave for a reply. Nothing has verified it. */
  readonly contact?: string
}

/** One line of the outbox. */
export interface PendingComment {
  readonly feedback: Feedback
  /** The endpoint that it was written for. */
  readonly url?: string
  /** The server's Retry-After, which must hold across a restart. */
  readonly notBefore?: number
}

export interface Outbox {
  list(): Promise<Array<PendingComment>>
  has(pending: PendingComment): Promise<boolean>
  add(pending: PendingComment): Promise<void>
  /** Does nothing if the comment has left meanwhile. */
  replace(pending: PendingComment): Promise<void>
  remove(pending: PendingComment): Promise<void>
  /** Takes over what the first release left waiting under an endpoint's URL. */
  adopt(formerUrl: string, url: string): Promise<void>
}

const read = (line: string) =>
  parseLine<PendingComment>(line, ({ feedback }) => typeof feedback.id === "string")

const isLineOf =
  ({ feedback }: PendingComment) =>
  (line: string) =>
    read(line)?.feedback.id === feedback.id

export const outboxFor = (host: CollectorHost): Outbox => {
  const update = (change: (lines: Array<string>) => Array<string>, name = NAME) =>
    updateLines(host, name, change)
  const lines = (name?: string) => update((all) => all, name)

  return {
    list: async () => {
      const comments = (await lines()).map(read)
      if (comments.includes(undefined)) host.report("a stored comment is damaged, and was left where it is")
      return comments.flatMap((pending) => pending ?? [])
    },
    has: async (pending) => (await lines()).some(isLineOf(pending)),
    add: async (pending) => {
      await update((all) => {
        if (all.filter(read).length >= MAX_WAITING) throw Error(`${MAX_WAITING} comments are waiting already`)
        return all.some(isLineOf(pending)) ? all : [...all, JSON.stringify(pending)]
      })
    },
    replace: async (pending) => {
      await update((all) => all.map((line) => (isLineOf(pending)(line) ? JSON.stringify(pending) : line)))
    },
    remove: async (pending) => {
      await update((all) => all.filter((line) => !isLineOf(pending)(line)))
    },
    adopt: async (formerUrl, url) => {
      const former = `${NAME}/${encodeURIComponent(formerUrl)}`
      const found = await lines(former)
      const comments = found.flatMap((line) => read(line) ?? [])
      if (comments.length === 0) return
      // They are copied before they are removed, so a launch that ends in between loses none.
      await update((all) => [
        ...all,
        ...comments
          .filter((pending) => !all.some(isLineOf(pending)))
          .map((pending) => JSON.stringify({ ...pending, url })),
      ])
      await update(
        (all) => all.filter((line) => !comments.some((pending) => isLineOf(pending)(line))),
        former,
      )
    },
  }
}
