import type { Collector, CollectorHost, CollectorRequest } from "@amplify/core"
import { newId } from "@amplify/core/adapter"
import { outboxFor, type PendingComment } from "./comment-outbox.js"
import type { Message } from "./message.js"
import { checkOptions, type HttpOptions } from "./options.js"
import { perInstance } from "./per-instance.js"
import { isInPage, type Reply } from "./post.js"
import { senderFor, succeeds } from "./sender.js"

const MAX_COMMENT_LENGTH = 20_000
/** How long the user waits for the first try. After that, they are thanked for a comment that is stored. */
const FIRST_TRY_WAIT_MS = 3000

/** A context that fails, or that JSON cannot hold, must not cost the comment. */
const contextOf = ({ context }: HttpOptions, host: CollectorHost) => {
  try {
    const given = context?.()
    if (given instanceof Promise) throw Error("it must give its facts at once, and not a promise")
    return given && JSON.parse(JSON.stringify(given))
  } catch (cause) {
    host.report(Error("context() failed, so the comment goes without it", { cause }))
  }
}

const pendingCommentFor = (options: HttpOptions, request: CollectorRequest): PendingComment => {
  const { comment = "", rating, scale, outlet, namespace, facts, showingId, contact, now } = request
  if (comment.length > MAX_COMMENT_LENGTH) throw Error(`a comment may have ${MAX_COMMENT_LENGTH} characters`)
  const createdAt = new Date(now()).toISOString()
  const context = contextOf(options, request)
  const id = request.commentId ?? newId(now())
  return {
    url: options.url,
    feedback: {
      id,
      comment,
      rating,
      outlet,
      namespace,
      createdAt,
      facts,
      context,
      scale,
      showingId,
      contact,
    },
  }
}

/** What the `http` collectors of one instance share. */
const sharedBy = perInstance(() => ({
  urls: [] as Array<string>,
  /** The IDs of the comments that were written since the launch. Each has its sender already. */
  written: new Set<string>(),
  resets: 0,
}))

/** Gives the app a comment that Amplify will not send, in the error's `cause.feedback`. */
const handToApp = (host: CollectorHost, pending: PendingComment, why: string, status?: number) => {
  host.report(Object.assign(Error(why), { status, feedback: pending.feedback }))
  return outboxFor(host).remove(pending)
}

/** A reset that comes after `resetsBefore` was counted stops the comment at once, before storage has confirmed it. */
const messageFor = (
  host: CollectorHost,
  pending: PendingComment,
  isStored: Promise<boolean>,
  resetsBefore: number,
): Message => {
  const { feedback, notBefore } = pending
  const outbox = outboxFor(host)
  return {
    kind: "comment",
    idempotencyKey: feedback.id,
    body: feedback,
    createdAt: feedback.createdAt,
    notBefore,
    isStillWaiting: async () =>
      (!(await isStored) || (await outbox.has(pending))) && sharedBy(host).resets === resetsBefore,
    postpone: (time) => isStored.then(() => outbox.replace({ ...pending, notBefore: time })),
    remove: () => isStored.then(() => outbox.remove(pending)),
    giveUp: (why, status) => isStored.then(() => handToApp(host, pending, why, status)),
  }
}

/**
 * Shows a comment box, and posts what the user types to the app's endpoint as JSON. A comment that
 * cannot be sent now is stored and sent later, also after a restart.
 *
 * @example
 * critical: [http({ url: "https://example.com/api/feedback" }), email({ to: "help@example.com" })]
 */
export const http = (options: HttpOptions): Collector => {
  checkOptions(options)
  const { url, formerUrl } = options

  const waiting = async (host: CollectorHost) => {
    const outbox = outboxFor(host)
    for (const each of formerUrl ? [url, formerUrl] : [url]) await outbox.adopt(each, url)
    return outbox.list()
  }

  return {
    name: "http",
    kind: "comment",
    maxCommentLength: MAX_COMMENT_LENGTH,
    takesRatingAlone: options.postRatingAlone,
    dropsDuplicates: true,
    asksForContact: options.contact,

    collect: async (request) => {
      const { signal } = request
      const pending = pendingCommentFor(options, request)
      const { written, resets } = sharedBy(request)
      written.add(pending.feedback.id)
      const storing = succeeds(outboxFor(request).add(pending))
      const message = messageFor(request, pending, storing, resets)
      const sender = senderFor(options, request, { ...message, onDelivered: request.onDelivered })
      // A page may be left with this very click, so there the first try does not wait for storage.
      const isStillWaiting = isInPage() ? async () => sharedBy(request).resets === resets : undefined

      let outcome: Reply["outcome"] | undefined
      // Nobody waits for a rating alone.
      let isUserWaiting = !!request.comment
      if (!isInPage()) await storing
      const first = sender
        .tryOnce({ signal, isStillWaiting, isUserWaiting: () => isUserWaiting })
        .then(async (reply) => {
          outcome = reply.outcome
          // After an abort, a stored comment waits for the next launch.
          if ((await storing) && !signal?.aborted) sender.keepTrying(reply).catch(request.report)
        })
      const isStored = await storing
      if (isStored) request.onStored?.()
      await request.sleep(FIRST_TRY_WAIT_MS, first)
      isUserWaiting = false
      const willBeRetried = isStored && outcome !== "refused"
      return outcome === "delivered" || willBeRetried
    },

    start: async (host) => {
      const { urls, written, resets } = sharedBy(host)
      const position = urls.push(url) - 1
      // Where a comment's URL is gone, its outlet decides. The positive outlet's collectors start first.
      const collectorIndexFor = ({ url = "", feedback }: PendingComment) => {
        if (urls.includes(url)) return urls.indexOf(url)
        return feedback.outlet === "positive" ? 0 : urls.length - 1
      }
      const isMine = (pending: PendingComment) =>
        collectorIndexFor(pending) === position && !written.has(pending.feedback.id)
      const deliver = (pending: PendingComment) =>
        senderFor(options, host, messageFor(host, pending, Promise.resolve(true), resets)).keepTrying()
      await Promise.all((await waiting(host)).filter(isMine).map(deliver))
    },

    reset: async (host) => {
      sharedBy(host).resets++
      for (const pending of await waiting(host))
        await handToApp(host, pending, "a comment was still waiting at reset()")
    },
  }
}
