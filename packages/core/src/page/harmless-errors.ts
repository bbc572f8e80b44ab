// Errors that healthy pages raise all day, in the words of each engine and tool.

const HARMLESS = [
  // Layout loops, and other origins' scripts.
  /^(Uncaught )?(ResizeObserver loop|Script error\.?$)/,
  // A lost network or a cancelled request, axios's too. Sentry adds the host in brackets.
  /(Failed to fetch|fetch failed)($| \()|^ ?(A |The )?Network ?(Error|request|connection)|^Load failed|^(cancele|terminate)d$|to be offline/i,
  // Code that did not arrive, as after a deployment: Chromium and Firefox, Safari, then the bundlers.
  /imported module|module script|JavaScript MIME|Loading (CSS )?chunk|load chunk|preload CSS/,
  // Hydration that React has replaced by rendering on the client: in development, then minified.
  /Hydration failed|server-rendered|client rendering|React error #(41[89]|42[1-5])/,
  // What Next.js throws for `redirect()` and `notFound()`.
  /^NEXT_/,
]

export const isHarmless = (message: string): boolean => HARMLESS.some((kind) => kind.test(message))
