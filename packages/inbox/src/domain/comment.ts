// A comment as the inbox keeps it.

export const STATUSES = ["open", "done", "spam"] as const

/** Where a comment stands with the team. */
export type Status = (typeof STATUSES)[number]

/** A comment that has been checked, and whose text every database can hold. */
export interface NewComment {
  /** The client's ID for it. */
  readonly id: string
  /** Empty when the user gave only a rating. */
  readonly comment: string
  readonly rating?: number
  /** 5 for one to five stars, 10 for a score from 0 to 10. It is there whenever `rating` is. */
  readonly scale?: 5 | 10
  readonly outlet?: string
  readonly namespace?: string
  /** The ID of the result of the showing that it came from. */
  readonly showingId?: string
  /** The email address that the user typed. Nothing has verified it. */
  readonly contact?: string
  /** The signed-in user, from `identify`. */
  readonly user?: string
  readonly appName?: string
  readonly appVersion?: string
  /** When the user sent it by their device's clock, in ISO 8601. */
  readonly createdAt: string
  /** When the inbox got it, in ISO 8601. */
  readonly receivedAt: string
  /** The facts about app and device, as they were posted. */
  readonly facts: Readonly<Record<string, unknown>>
  readonly context?: Readonly<Record<string, unknown>>
}

/** A stored comment. */
export interface Comment extends NewComment {
  readonly status: Status
}

/** Which comments to list or export. All that is given must match. */
export interface CommentFilter {
  /**
   * Words that must all be in the comment, in any language. Any text is a valid search.
   * One email address also finds the comments whose `contact` it is.
   */
  readonly search?: string
  readonly status?: Status
  readonly appVersion?: string
  readonly rating?: number
  /** The email address that the user gave, in any case. */
  readonly contact?: string
  readonly user?: string
  /** Received at or after this time, in epoch milliseconds. */
  readonly from?: number
  /** Received before this time, in epoch milliseconds. */
  readonly to?: number
}

export interface CommentPage {
  /** The newest first. */
  readonly comments: ReadonlyArray<Comment>
  /** Gives the next page. It is safe in a URL. */
  readonly cursor?: string
}

/** Whose comments to erase. An address matches in any case. */
export type Author = { readonly user: string } | { readonly contact: string }
