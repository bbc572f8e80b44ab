import type { Collector, CollectorHost, CollectorRequest } from "@amplify/core"
import { checkOption } from "@amplify/core/adapter"
import { senderFor, handToApp, succeeds } from "./sender.js"
import { type PendingComment, outboxFor } from "./outbox.js"
import type { HttpOptions, Reply } from "./post.js"

export type { Feedback } from "./outbox.js"
export type { HttpOptions } from "./post.js"

const MAX_COMMENT_LENGTH = 20_000
/** How long the user waits for the first try. After that, a stored comment counts as sent. */
const FIRST_TRY_WAIT_MS = 3000

// Not every runtime has `crypto`, and the key need only be unique.
const newId = (now: number) =>
  [now, Math.random() * 2 ** 53, Math.random() * 2 ** 53].map((part) => part.toString(36)).join("-")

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
  const { comment = "", rating, outlet, namespace, facts, now } = request
  if (comment.length > MAX_COMMENT_LENGTH) throw Error(`a comment may have ${MAX_COMMENT_LENGTH} characters`)
  const createdAt = new Date(now()).toISOString()
  const context = contextOf(options, request)
  return {
    url: options.url,
    feedback: { id: newId(now()), comment, rating, outlet, namespace, createdAt, facts, context },
  }
}

/** What the `http` collectors of one instance share. */
interface Instance {
  readonly urls: Array<string>
  /** The IDs of the comments that were written since the launch. Each has its sender already. */
  readonly written: Set<string>
  resets: number
}

// Each call gets a new host, but all of an instance's have the same `update`.
const instances = new WeakMap<CollectorHost["update"], Instance>()
const instanceOf = ({ update }: CollectorHost): Instance => {
  const instance = instances.get(update) ?? { urls: [], written: new Set(), resets: 0 }
  instances.set(update, instance)
  return instance
}

/**
 * Shows a comment box, and posts what the user types to the app's endpoint as JSON. A comment that
 * cannot be sent now is stored and sent later, also after a restart.
 *
 * @example
 * critical: [http({ url: "https://example.com/api/feedback" }), email({ to: "help@example.com" })]
 */
export const http = (options: HttpOptions): Collector => {
  checkOption(/^(https?:\/\/|\/)\S+$/i.test(options?.url), "url", "be an http or https address, or a path")
  for (const name of ["headers", "context"] as const)
    checkOption(
      ["function", "undefined"].includes(typeof options[name]),
      name,
      `be a function that gives the ${name}`,
    )
  const { url, formerUrl } = options

  /** A reset stops a comment at once, before storage has confirmed it. */
  const untilReset = (host: CollectorHost, isStored: () => boolean | Promise<boolean>) => {
    const instance = instanceOf(host)
    const { resets } = instance
    return async () => (await isStored()) && instance.resets === resets
  }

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

    collect: async (request) => {
      const { signal } = request
      const pending = pendingCommentFor(options, request)
      instanceOf(request).written.add(pending.feedback.id)
      const outbox = outboxFor(request)
      const isStillWaiting = untilReset(request, () => !isStored || outbox.has(pending))
      const isStored = await succeeds(outbox.add(pending))
      const sender = senderFor(options, request, pending, isStillWaiting)

      let outcome: Reply["outcome"] | undefined
      // Nobody waits for a rating alone.
      let isUserWaiting = !!request.comment
      const first = sender.tryOnce({ signal, isUserWaiting: () => isUserWaiting }).then((reply) => {
        outcome = reply.outcome
        // After an abort, a stored comment waits for the next launch.
        if (isStored && !signal?.aborted) sender.keepTrying(reply).catch(request.report)
      })
      await request.sleep(FIRST_TRY_WAIT_MS, first)
      isUserWaiting = false
      const willBeRetried = isStored && outcome !== "refused"
      return outcome === "delivered" || willBeRetried
    },

    start: async (host) => {
      const { urls, written } = instanceOf(host)
      const position = urls.push(url) - 1
      const isCurrent = untilReset(host, () => true)
      // Where a comment's URL is gone, its outlet decides. The positive outlet's collectors start first.
      const collectorIndexFor = ({ url = "", feedback }: PendingComment) => {
        if (urls.includes(url)) return urls.indexOf(url)
        return feedback.outlet === "positive" ? 0 : urls.length - 1
      }
      const isMine = (pending: PendingComment) =>
        collectorIndexFor(pending) === position && !written.has(pending.feedback.id)
      const deliver = (pending: PendingComment) =>
        senderFor(
          options,
          host,
          pending,
          async () => (await outboxFor(host).has(pending)) && isCurrent(),
        ).keepTrying()
      await Promise.all((await waiting(host)).filter(isMine).map(deliver))
    },

    reset: async (host) => {
      instanceOf(host).resets++
      for (const pending of await waiting(host))
        await handToApp(host, pending, "a comment was still waiting at reset()")
    },
  }
}
