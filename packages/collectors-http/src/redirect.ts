// React Native's `fetch` and Capacitor's native one follow a redirect whatever they are told, and do not set `redirected`.
// So the reply's URL is compared with the request's. React Native's `URL` is too incomplete for that.

const URL_PARTS = /^(?:([a-z][a-z\d+.-]*:)?\/\/(?:[^/?#]*@)?([^/?#]*))?([^?#]*)\??([^#]*)/i
const DEFAULT_PORTS: Readonly<Record<string, RegExp>> = { "http:": /:(80)?$/, "https:": /:(443)?$/ }

/** Clients differ in which characters they escape. */
const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes.toUpperCase()
    }
  })

const withoutDotSegments = (path: string): string => {
  const kept: Array<string> = []
  for (const segment of path.replace(/(^|\/)\.\.?$/, "$&/").split("/")) {
    if (segment === "..") {
      if (kept[kept.length - 1]) kept.pop()
    } else if (segment !== ".") kept.push(segment)
  }
  return kept.join("/")
}

/** A URL's parts, without what a native client may respell. A path alone has no scheme or host. */
const partsOf = (url: string) => {
  const [, scheme, host, path = "", query = ""] = URL_PARTS.exec(url) ?? []
  return {
    scheme: scheme?.toLowerCase(),
    host: host?.toLowerCase(),
    path: unescaped(withoutDotSegments(path)) || "/",
    query: unescaped(query),
  }
}

/** Hermes cannot work out the Punycode that a client sends, so any two international labels count as the same. */
const comparableHost = (host: string, scheme = "") =>
  unescaped(host)
    .replace(DEFAULT_PORTS[scheme] ?? /:$/, "")
    .replace(/[^.:]+/g, (label) => (/^xn--|[^ -~]/.test(label) ? "xn--" : label))

const isSamePlace = (requested: string, answered: string): boolean => {
  const to = partsOf(answered)
  const { scheme = to.scheme, host = to.host, path, query } = partsOf(requested)
  return (
    scheme === to.scheme &&
    comparableHost(host ?? "", scheme) === comparableHost(to.host ?? "", scheme) &&
    path === to.path &&
    query === to.query
  )
}

/** Whether the reply comes from another place than `url`, which may be a path alone. */
export const wasRedirected = (response: Response, url: string): boolean =>
  response.redirected ||
  // A standard `fetch` gives another type, and can be believed.
  (response.type === "default" && !!response.url && !isSamePlace(url, response.url))
