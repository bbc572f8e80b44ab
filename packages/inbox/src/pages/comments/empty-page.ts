import { type Frame, framed } from "../layout.js"
import { html } from "../markup.js"
import { type Notice, noticeView } from "./notice.js"

const setUpLines = (address: string) => `import { http, httpReporter } from "@amplify/collectors-http"
import { createAmplify } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"

const amplify = createAmplify({
  platform: browser({ app: { name: "My app", id: "com.example.app", versionName: "1.0.0" } }),
  storage: indexedDb(),
  flow: "survey",
  critical: [http({ url: ${JSON.stringify(`${address}/feedback`)}, contact: true })],
  reporters: [httpReporter({ url: ${JSON.stringify(`${address}/results`)} })],
  alwaysShow: true, // Shows the prompt at once. Remove it before you ship.
})

export const Feedback = () => (
  <AmplifyProvider amplify={amplify}>
    <FeedbackPrompt />
    <button onClick={() => amplify.open("critical")}>Send feedback</button>
  </AmplifyProvider>
)`

/** What an inbox without comments shows: how to connect an app to `address`. */
export const emptyPage = (frame: Frame, address: string, notice: Notice): string =>
  framed(
    frame,
    "Comments",
    html`${noticeView(frame.basePath, {}, notice)}
      <h1>No comments yet</h1>
      <section class="card stack">
        <h2>Connect your app</h2>
        <p>
          In a React app, install <code>@amplify/core</code>, <code>@amplify/collectors-http</code>,
          <code>@amplify/platform-adapters</code>, <code>@amplify/storage-adapters</code> and
          <code>@amplify/prompt-react</code>, as the Install section of Amplify's README describes. Paste this
          into <code>Feedback.tsx</code>, and render <code>&lt;Feedback /&gt;</code>:
        </p>
        <pre tabindex="0"><code>${setUpLines(address)}</code></pre>
        <p class="muted">
          It asks for stars and a comment, and <code>contact: true</code> lets the user leave an address for
          your reply. By default, an app on localhost may post with no flag. Allow any other website with
          <code>--origin</code>, or <code>origins</code> in a mounted inbox. Such a list replaces the default.
        </p>
      </section>
      <form class="card stack" method="post" action="${frame.basePath}/sample-data">
        <h2>Or look around first</h2>
        <p>
          The samples are invented and marked. They are never forwarded, and go away when a real comment
          arrives.
        </p>
        <button class="strong">Fill with sample data</button>
      </form>`,
  )
