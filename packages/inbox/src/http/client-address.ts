// Who a request counts against in a rate limit. Addresses stay in memory, and are never logged.
import { isIPv4, isIPv6 } from "node:net"
import { Effect, Option } from "effect"
import type { HttpServerRequest } from "effect/http"
import type { ServerOptions } from "../options.js"
import { ask, NodeRequest } from "./hooks.js"
import { Warnings } from "./warnings.js"

/** Takes an address, or a client as `ClientOf` gives it. */
export const isLoopback = (address: string): boolean => /^(::1$|0:0:0:0$|(::ffff:)?127\.)/.test(address)

/** An IPv4 address, or the first 64 bits of an IPv6 one, since one subscriber has all that begin with them. */
const networkOf = (text: string): string | undefined => {
  // Some proxies add the port.
  const address = text.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2")
  if (isIPv4(address)) return address
  if (!isIPv6(address)) return undefined
  const canonical = new URL(`http://[${address.replace(/%.*/, "")}]`).hostname.slice(1, -1)
  const [head = [], tail = []] = canonical.split("::").map((half) => half.split(":").filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail]
  const isMappedIPv4 = groups.slice(0, 6).join(":") === "0:0:0:0:0:ffff"
  if (!isMappedIPv4) return groups.slice(0, 4).join(":")
  return groups
    .slice(6)
    .flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255])
    .join(".")
}

export type ClientOf = (request: HttpServerRequest.HttpServerRequest) => Effect.Effect<string | undefined>

export const makeClientOf: (options: ServerOptions) => Effect.Effect<ClientOf, never, Warnings> =
  Effect.fnUntraced(function* ({ clientAddress, trustProxy }) {
    const warnings = yield* Warnings
    return Effect.fnUntraced(function* (request) {
      if (clientAddress) {
        const address = yield* ask(clientAddress, request)
        return address ? (networkOf(address) ?? address.slice(0, 100)) : undefined
      }
      const peer = Option.getOrUndefined(request.remoteAddress) ?? (yield* NodeRequest)?.socket.remoteAddress
      const forwarded = request.headers["x-forwarded-for"]?.split(",")
      const proxies = trustProxy ?? (peer && isLoopback(peer) ? 1 : 0)
      if (forwarded && peer && proxies === 0 && trustProxy === undefined) {
        yield* warnings.once(
          "X-Forwarded-For is ignored. If the inbox is behind a proxy, all users share one rate limit until you set --trust-proxy (`trustProxy`).",
        )
      }
      // Each proxy adds to the end. What stands before their entries is the client's own claim.
      const claimed = proxies > 0 ? (forwarded?.at(-proxies) ?? forwarded?.[0]) : undefined
      return (claimed && networkOf(claimed)) || (peer && networkOf(peer))
    })
  })
