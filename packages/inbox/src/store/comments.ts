import { Context, type Effect, type Stream } from "effect"
import type { Author, Comment, CommentFilter, CommentPage, NewComment, Status } from "../domain/comment.js"
import type { StoreError } from "./store-error.js"

/** Where comments are kept. */
export class Comments extends Context.Service<
  Comments,
  {
    /**
     * Ends once the comment is durably committed, together with a pending delivery for each destination that is named.
     * It gives false, and changes nothing, for an ID that is stored already or was erased.
     */
    add(comment: NewComment, forwardTo: ReadonlyArray<string>): Effect.Effect<boolean, StoreError>
    get(id: string): Effect.Effect<Comment | undefined, StoreError>
    /** A page may be short, or even empty, and yet have a cursor: one call does a bounded amount of work. */
    list(
      filter: CommentFilter,
      page?: { readonly cursor?: string; readonly size?: number },
    ): Effect.Effect<CommentPage, StoreError>
    /** All that match, newest first, without holding them in memory. */
    stream(filter: CommentFilter): Stream.Stream<Comment, StoreError>
    /** Says whether there is such a comment. */
    setStatus(id: string, status: Status): Effect.Effect<boolean, StoreError>
    readonly countByStatus: Effect.Effect<Readonly<Record<Status, number>>, StoreError>
    /** The app versions that comments came from latest, newest first. */
    readonly versions: Effect.Effect<ReadonlyArray<string>, StoreError>
    /** Removes the text from the database's files, and says whether there was such a comment. */
    erase(id: string): Effect.Effect<boolean, StoreError>
    /** Gives the number erased. */
    eraseBy(author: Author): Effect.Effect<number, StoreError>
    /** Erases what was received before a time in epoch milliseconds, and gives the number. */
    eraseBefore(time: number): Effect.Effect<number, StoreError>
  }
>()("@amplify/inbox/Comments") {}
