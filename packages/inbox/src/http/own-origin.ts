import type { HttpServerRequest } from "effect/http"

type Incoming = HttpServerRequest.HttpServerRequest

const hostOf = (url: string | undefined) => (url && URL.canParse(url) ? new URL(url).host : undefined)

/** False if a browser sent the request for a page of another origin. No page can forge the headers that say so. */
export const isFromOwnOrigin = ({ headers, originalUrl }: Incoming, publicUrl?: string): boolean => {
  const site = headers["sec-fetch-site"]
  if (site === "same-origin") return true
  if (headers.origin === undefined) return site === undefined || site === "none"
  if (site !== undefined) return false
  // Browsers leave Sec-Fetch-Site out over plain HTTP.
  const host = hostOf(headers.origin)
  const ownHosts = [headers.host ?? hostOf(originalUrl), headers["x-forwarded-host"], hostOf(publicUrl)]
  return host !== undefined && ownHosts.includes(host)
}

/** Whether the browser reached the inbox over HTTPS, even if a proxy passed the request on without it. */
export const isHttps = ({ headers, originalUrl, protocol }: Incoming, publicUrl?: string): boolean =>
  [protocol, originalUrl, headers["x-forwarded-proto"], publicUrl].some((each) => each?.startsWith("https"))
