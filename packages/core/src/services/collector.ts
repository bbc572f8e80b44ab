import { checkOption } from "../base/checks.js"
import type { Outlet } from "../base/outlet.js"
import type { Facts } from "../base/facts.js"
import type { AnswerDetails, Flow, Scale } from "../flow/flow.js"
import type { TextChange } from "./storage.js"

/** What an instance lends to a collector that works in the background. */
export interface CollectorHost {
  readonly namespace: string
  /** Epoch milliseconds, by Amplify's clock. */
  now(): number
  /** Waits by Amplify's clock, or less if `until` settles. It is false once the instance is disposed, and keeps no process running. */
  sleep(milliseconds: number, until?: PromiseLike<unknown>): Promise<boolean>
  /** Changes text that the collector keeps in the instance's storage under `name`. */
  update(name: string, change: TextChange): Promise<void>
  /** With `remote` storage: rejects unless the instance's user is the one signed in, and gives the server's name for them. */
  confirmOwner?(): Promise<string | undefined>
  /** Passes a fault to `onError`. */
  report(cause: unknown): void
}

/** One user's answer, and the means to deliver it. */
export interface CollectorRequest extends CollectorHost, AnswerDetails {
  readonly outlet: Outlet
  readonly facts: Facts
  /** Opens a link through the platform and says whether that worked. It never rejects. */
  open(url: string): Promise<boolean>
  /** Aborts if the collector runs out of time, or the instance is disposed, before `collect` has settled. */
  readonly signal?: AbortSignal
  /** In the survey flow, the scale of `rating`. Elsewhere a rating is one to five stars. */
  readonly scale?: Scale
  /** The `id` of the showing's result. It is there only if the app has a reporter. */
  readonly showingId?: string
  /** The same each time that the user sends the same typed text, as after a reload. */
  readonly commentId?: string
  /** Call it when the comment is stored to be sent later. Until `onDelivered`, the thanks say that it has not been sent. */
  onStored?(): void
  onDelivered?(): void
}

/**
 * Takes an answer somewhere. The collectors of an outlet are tried in order until one succeeds.
 *
 * @example
 * const chat: Collector = { name: "chat", collect: ({ open }) => open("https://example.com/chat") }
 */
export interface Collector {
  readonly name: string
  /** `comment` needs a typed comment first; `native` is a system review sheet. The default is a link. */
  readonly kind?: "link" | "comment" | "native"
  /** The longest comment that it takes. The prompt shows the count as the user nears it. */
  readonly maxCommentLength?: number
  /** Has `collect` called without a comment when the user gives stars and then cancels the comment box. */
  readonly takesRatingAlone?: boolean
  /** Adds an optional field for an email address to the comment box. The request has it as `contact`. */
  readonly asksForContact?: boolean
  /** Says that two requests with one `commentId` count once. A comment whose sending a reload cut short is then sent again unseen. */
  readonly dropsDuplicates?: boolean
  /** Whether it can work on this device. Asked before the prompt shows. */
  available?(facts: Facts): boolean | PromiseLike<boolean>
  /** Says whether it succeeded. It is called within the user's click: open links before any `await`. */
  collect(request: CollectorRequest): boolean | PromiseLike<boolean>
  /** A link or address for the user to copy when every collector has failed. */
  fallback?(facts: Facts): string
  /** Called at creation. It throws if the collector must not be used in this flow. */
  check?(flow: Flow): void
  /** Called at launch, to take up work that an earlier launch left. */
  start?(host: CollectorHost): void | PromiseLike<void>
  /** Called by `reset()`, to give up the work that waits for the user who is leaving. */
  reset?(host: CollectorHost): void | PromiseLike<void>
}

export const checkCollectors = (list: unknown, option: string): void =>
  checkOption(
    Array.isArray(list) && list.every((each) => each?.name && typeof each.collect === "function"),
    option,
    "be a list of collectors, each with a name and collect()",
  )
