// What is around every page.
import type { FailingDestination } from "../forwarding/forwarding.js"
import { counted, formatTime } from "./format.js"
import { type Content, html, type Markup } from "./markup.js"
import { STYLESHEET_VERSION } from "./stylesheet.js"

/** What the header and the banners show. */
export interface Frame {
  readonly basePath: string
  readonly canSignOut: boolean
  readonly failing: ReadonlyArray<FailingDestination>
  readonly hasSamples: boolean
}

export const htmlDocument = (basePath: string, title: string, body: Content): string =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <meta name="robots" content="noindex" />
        <title>${title} · Amplify inbox</title>
        <link rel="icon" href="${basePath}/assets/icon.svg" />
        <link rel="stylesheet" href="${basePath}/assets/inbox.css?v=${STYLESHEET_VERSION}" />
      </head>
      <body>
        ${body}
      </body>
    </html>`.toString()

const failureBanner = ({ name, since, lastError, waiting }: FailingDestination): Markup =>
  html`<div class="banner failure">
    <p>
      <b>Forwarding to ${name} has been failing since ${formatTime(since)}.</b>
      ${counted(waiting, "comment")} waiting. The last error: <bdi>${lastError}</bdi>
    </p>
  </div>`

const samplesBanner = (basePath: string): Markup =>
  html`<form class="banner" method="post" action="${basePath}/sample-data/remove">
    <p><b>This inbox holds sample data.</b> All that is marked “Sample” is invented.</p>
    <button>Remove sample data</button>
  </form>`

/** A page for someone who is signed in. */
export const framed = (
  { basePath, canSignOut, failing, hasSamples }: Frame,
  title: string,
  content: Content,
): string => {
  const link = (path: string, name: string) =>
    html`<a href="${basePath}${path}" aria-current="${name === title ? "page" : "false"}">${name}</a>`
  return htmlDocument(
    basePath,
    title,
    html`<header class="top">
        <a class="skip" href="#content">Skip to the content</a>
        <b class="brand">Amplify</b>
        <nav aria-label="Pages">${link("/", "Comments")} ${link("/results", "Results")}</nav>
        ${
          canSignOut &&
          html`<form method="post" action="${basePath}/sign-out">
            <button class="quiet">Sign out</button>
          </form>`
        }
      </header>
      <main id="content" tabindex="-1">
        ${failing.map(failureBanner)} ${hasSamples && samplesBanner(basePath)} ${content}
      </main>`,
  )
}
