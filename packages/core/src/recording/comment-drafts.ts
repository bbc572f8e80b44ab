// The comment that a user has typed and not sent, kept for a day. A namespace has at most one.
import * as Effect from "effect/Effect"
import { type Outlet, OUTLETS } from "../base/outlet.js"
import type { Scale } from "../flow/flow.js"
import type { ShowingResult } from "../flow/result.js"
import { storageKey } from "../history/codec.js"
import { DAY } from "../history/history.js"
import { cacheSuccess, type Guard, type Guarded, withSafeAnswer } from "../runtime/guard.js"
import type { StorageService } from "../services/storage.js"
import { makeStoredText } from "./stored-text.js"

/** `docs/history-format.md` describes its stored form. */
export interface CommentDraft {
  /** Changes with the text. A comment that is sent twice under one ID counts once. */
  readonly commentId: string
  readonly savedAt: number
  readonly outlet: Outlet
  readonly comment: string
  readonly contact?: string
  readonly rating?: number
  readonly scale?: Scale
  /** Whether the history knows already that this user gave feedback. */
  readonly hasAgreed: boolean
  /** The user has pressed "Send", and a collector that drops duplicates is at work. */
  readonly isBeingSent?: boolean
  /** The showing that it came from, if any. */
  readonly result?: ShowingResult
}

export interface CommentDrafts {
  /** The draft as this instance knows it. Storage is read only once. */
  readonly latest: Effect.Effect<CommentDraft | undefined>
  /** False once another tab has sent or cancelled it. */
  readonly isStillStored: Guarded<boolean>
  save(draft: CommentDraft): void
  discard(): void
  readonly flush: Guarded<void>
}

const parse = (text: string): CommentDraft | undefined => {
  try {
    const draft: CommentDraft = JSON.parse(text)
    const { commentId, comment, contact = "", savedAt, outlet, result } = draft
    const isValid =
      [commentId, comment, contact].every((field) => typeof field === "string") &&
      [savedAt, result?.revision ?? 0].every(Number.isFinite) &&
      OUTLETS.includes(outlet)
    return isValid ? draft : undefined
  } catch {
    return undefined
  }
}

export const makeCommentDrafts = (
  guard: Guard,
  storage: Guarded<StorageService>,
  namespace: string,
  markWaiting: (name: string, isWaiting: boolean) => void,
): CommentDrafts => {
  const stored = makeStoredText(guard, storage, storageKey("draft", namespace))
  let draft: CommentDraft | undefined
  let isKnown = false

  const set = (next: CommentDraft | undefined) => {
    draft = next
    isKnown = true
    markWaiting("draft", !!next)
    stored.write(next && JSON.stringify(next))
  }

  const load = cacheSuccess(
    guard,
    Effect.map(stored.read, (text) => {
      // The user may have typed, or the app reset, during the read.
      if (isKnown) return
      draft = text === undefined ? undefined : parse(text)
      markWaiting("draft", !!draft)
      if (text !== undefined && !draft) set(undefined)
    }),
  )

  // A clock that was set back must not keep it for longer.
  const isExpired = ({ savedAt }: CommentDraft) => Math.abs(guard.now() - savedAt) > DAY

  return {
    latest: Effect.gen(function* () {
      if (!isKnown) yield* load.pipe(withSafeAnswer(undefined))
      if (draft && isExpired(draft)) set(undefined)
      return draft
    }),
    isStillStored: Effect.map(stored.read, (text) => text !== undefined),
    save: set,
    discard: () => set(undefined),
    flush: stored.flush,
  }
}
