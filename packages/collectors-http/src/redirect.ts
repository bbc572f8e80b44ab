// React Native's `fetch` and Capacitor's native one follow a redirect whatever they are told, and do not set `redirected`.

/** A URL without what a native client may respell. React Native's `URL` is too incomplete for this. */
const normalisedUrl = (url: string): string =>
  url
    .replace(/\/*([?#].*)?$/, "")
    .replace(/\/\/[^/]*@/, "//")
    .replace(/:(80|443)(?=\/|$)/, "")
    .replace(/%[\da-f]{2}/gi, (code) => String.fromCharCode(parseInt(code.slice(1), 16)))
    .replace(/[^ -~]/g, "")
    .toLowerCase()

/** Whether the reply comes from another place than `url`, which may be a path alone. */
export const wasRedirected = (response: Response, url: string): boolean =>
  response.redirected ||
  // A standard `fetch` gives another type, and can be believed.
  (response.type === "default" && !!response.url && !normalisedUrl(response.url).endsWith(normalisedUrl(url)))
