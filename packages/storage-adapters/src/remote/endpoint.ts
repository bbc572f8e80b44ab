// The client side of the handler's protocol: reads, and conditional writes that are retried on conflict.
import { AmplifyError, type History } from "@amplify/core"
import { decodeHistory, encodeHistory } from "@amplify/core/adapter"
import type { PageLifecycle } from "../page/lifecycle.js"
import type { Identity } from "./identity.js"

const ATTEMPTS = 50
const LONGEST_PAUSE_MS = 400
/** Characters. All of a page's `keepalive` requests share 64 kB. */
const LONGEST_KEPT_ALIVE = 16_000

/** Where the handler is, and how to call it. */
export interface EndpointOptions {
  readonly url: string
  /** For a token. Cookies go with a same-origin request by themselves. */
  readonly headers?: () => Record<string, string> | PromiseLike<Record<string, string>>
  /** Replaces the global `fetch`, for instance to set `credentials`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
}

interface Snapshot {
  readonly revision: string | null
  readonly history: string | null
}

/** It is called again after a conflict. */
type Change = (history: History | undefined) => History | undefined

/** One user's history in one namespace. The signal ends a call at any point. */
export interface Endpoint {
  read(signal: AbortSignal): Promise<History | undefined>
  /** Gives the result. `mayGuess` starts from the last reply, which saves a request unless it has gone stale. */
  update(change: Change, signal: AbortSignal, mayGuess?: boolean): Promise<History | undefined>
}

const pause = (milliseconds: number, signal: AbortSignal) =>
  new Promise<void>((resolve) => {
    const end = () => {
      clearTimeout(timer)
      signal.removeEventListener("abort", end)
      resolve()
    }
    const timer = setTimeout(end, milliseconds)
    signal.addEventListener("abort", end)
  })

const inPage = (body = ""): RequestInit => ({
  // Without this, Firefox fails the request as a navigation begins, before the page knows that it is going.
  keepalive: body.length <= LONGEST_KEPT_ALIVE,
  // Chromium's cache would make the next page's request wait for the one that was kept alive.
  cache: "no-store",
})

const historyIn = ({ history }: Snapshot): History | undefined => {
  const decoded = history === null ? undefined : decodeHistory(history)
  if (decoded instanceof AmplifyError) throw decoded
  return decoded
}

/** What a server of any release keeps of a history, however it spells the rest. */
const substanceOf = (snapshot: Snapshot): string => {
  const history = historyIn(snapshot)
  if (!history) return ""
  const events = Object.entries(history.events).map(([name, record]) => [name, record?.count, record?.lastAt])
  return JSON.stringify([events.sort(), history.days, history.receipts])
}

/** A client may follow a redirect with a GET, whose 200 has the history as it was, or as another device left it. */
const confirms = (reply: Snapshot, write: Snapshot): boolean =>
  reply.history === write.history ||
  (reply.revision !== write.revision && substanceOf(reply) === substanceOf(write))

export const endpointFor = (
  options: EndpointOptions,
  identity: Identity,
  page: PageLifecycle,
  encodedNamespace: string,
): Endpoint => {
  const { url, headers } = options
  let last: Snapshot | undefined

  const request = async (signal: AbortSignal, write?: Snapshot) => {
    // An app's own `fetch` may ignore the signal, and React Native's signal has no `throwIfAborted`.
    const stopIfAborted = () => {
      if (signal.aborted) throw Error(`the call to ${url} was cancelled`)
    }
    const query = `namespace=${encodedNamespace}&owner=${(await identity.owner(signal)) ?? ""}`
    const extra = await headers?.()
    stopIfAborted()
    const { fetch: send = fetch } = options
    const sent = write && JSON.stringify(write)
    const response = await send(`${url}${url.includes("?") ? "&" : "?"}${query}`, {
      method: write ? "PUT" : "GET",
      headers: { ...extra, ...(write && { "content-type": "application/json" }) },
      body: sent,
      ...("document" in globalThis && inPage(sent)),
      signal,
    })
    const body: Partial<Snapshot & { owner: string; error: string }> | null = await response
      .json()
      .catch(() => null)
    stopIfAborted()
    if (response.status === 412) throw identity.mismatch()
    // A captive portal or a sign-in page also answers 200.
    if (body?.revision === undefined)
      throw Error(`${url} answered ${response.status} (${body?.error ?? "not a history"})`)
    if (body.owner) await identity.accept(body.owner, signal)
    last = { revision: body.revision, history: body.history ?? null }
    if (write && response.ok && !confirms(last, write))
      throw Error(`${url} answered ${response.status} without storing the history. Does that URL redirect?`)
    return { ...last, isAccepted: response.ok }
  }

  // An open request can keep a page out of the back/forward cache.
  const call = (signal: AbortSignal, write?: Snapshot) => {
    const controller = new AbortController()
    const abort = () => controller.abort()
    if (signal.aborted) abort()
    signal.addEventListener("abort", abort)
    return page
      .whileActive((own) => request(own, write), controller)
      .finally(() => signal.removeEventListener("abort", abort))
  }

  return {
    read: async (signal) => historyIn(await call(signal)),

    update: async (change, signal, mayGuess) => {
      let snapshot = (mayGuess && last) || (await call(signal))
      for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
        const before = historyIn(snapshot)
        const after = change(before)
        const history = after ? encodeHistory(after) : null
        if (history === (before ? encodeHistory(before) : null)) return before
        const reply = await call(signal, { revision: snapshot.revision, history })
        if (reply.isAccepted) return after
        // The first conflict is retried at once on the state that came with it; a crowd spreads out.
        if (attempt > 1) await pause(Math.random() * Math.min(attempt * 25, LONGEST_PAUSE_MS), signal)
        snapshot = attempt > 1 ? await call(signal) : reply
      }
      throw Error(`${url} reported a conflict ${ATTEMPTS} times in a row`)
    },
  }
}
