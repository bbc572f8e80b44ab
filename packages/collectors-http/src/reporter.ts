import type { BackgroundReporter, CollectorHost } from "@amplify/core"
import type { Message } from "./message.js"
import { checkOptions, type EndpointOptions } from "./options.js"
import { perInstance } from "./per-instance.js"
import { type PendingResult, resultOutboxFor } from "./result-outbox.js"
import { senderFor, succeeds } from "./sender.js"

/** What the `httpReporter`s of one instance share. */
const sharedBy = perInstance(() => ({
  urls: [] as Array<string>,
  /** The latest revision of each showing in this launch. It has its sender already. */
  revisions: new Map<string, number>(),
  resets: 0,
}))

/** `isStored` settles once the result is in the outbox, or could not be put there. */
const messageFor = (host: CollectorHost, pending: PendingResult, isStored: Promise<boolean>): Message => {
  const { result, notBefore } = pending
  const outbox = resultOutboxFor(host)
  const shared = sharedBy(host)
  const { resets } = shared
  const isLatest = () => (shared.revisions.get(result.id) ?? 0) <= result.revision
  const remove = () => isStored.then(() => outbox.remove(pending))
  return {
    kind: "result",
    idempotencyKey: `${result.id}:${result.revision}`,
    body: result,
    createdAt: result.shownAt,
    notBefore,
    isStillWaiting: async () =>
      (!(await isStored) || (await outbox.has(pending))) && isLatest() && shared.resets === resets,
    postpone: (time) => isStored.then(() => outbox.replace({ ...pending, notBefore: time })),
    remove,
    giveUp: (why, status) => {
      host.report(Object.assign(Error(why), { status, result }))
      return remove()
    },
  }
}

/**
 * Posts each showing's result to an endpoint as JSON. A result that cannot be sent now is stored and sent
 * later, also after a restart.
 *
 * @example
 * reporters: [httpReporter({ url: "https://example.com/api/results" })]
 */
export const httpReporter = (options: EndpointOptions): BackgroundReporter => {
  checkOptions(options)
  const { url } = options

  return {
    name: "http",

    report: async (result, host) => {
      const shared = sharedBy(host)
      const { resets } = shared
      shared.revisions.set(result.id, result.revision)
      const pending = { result, url }
      const isStored = succeeds(resultOutboxFor(host).add(pending))
      const sender = senderFor(options, host, messageFor(host, pending, isStored))
      // The first try does not wait for storage, because the user may be leaving the page with this very click.
      const isStillWaiting = async () => shared.resets === resets
      sender.tryOnce({ isStillWaiting }).then(sender.keepTrying).catch(host.report)
      await isStored
    },

    start: async (host) => {
      const { urls, revisions } = sharedBy(host)
      const isFirst = urls.push(url) === 1
      const waiting = await resultOutboxFor(host).list()
      // A result whose URL is gone goes to the first reporter.
      const isMine = (pending: PendingResult) =>
        pending.url === url || (isFirst && !urls.includes(pending.url))
      const send = (pending: PendingResult) =>
        senderFor(options, host, messageFor(host, pending, Promise.resolve(true))).keepTrying()
      await Promise.all(waiting.filter((each) => isMine(each) && !revisions.has(each.result.id)).map(send))
    },

    // A result names nobody, but the next user's token would go with it.
    reset: (host) => {
      sharedBy(host).resets++
      return resultOutboxFor(host).clear()
    },
  }
}
