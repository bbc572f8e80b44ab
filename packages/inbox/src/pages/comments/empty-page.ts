import { type Frame, framed } from "../layout.js"
import { html } from "../markup.js"
import { type Notice, noticeView } from "./notice.js"

const setUpLines = (address: string) => `import { http, httpReporter } from "@amplify/collectors-http"
import { createAmplify } from "@amplify/core"

export const amplify = createAmplify({
  platform,
  storage,
  critical: [http({ url: ${JSON.stringify(`${address}/feedback`)} })],
  reporters: [httpReporter({ url: ${JSON.stringify(`${address}/results`)} })],
})`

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
          Install <code>@amplify/collectors-http</code>, and add <code>critical</code> and
          <code>reporters</code> to your configuration:
        </p>
        <pre tabindex="0"><code>${setUpLines(address)}</code></pre>
        <p class="muted">
          If your app is a website on another origin, allow that origin with <code>--origin</code>. To see the
          prompt at once, add <code>alwaysShow: true</code>.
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
