import { htmlDocument } from "./layout.js"
import { html } from "./markup.js"

/** The form that posts `token` to `/sign-in`. */
export const signInPage = ({
  basePath,
  error,
}: {
  readonly basePath: string
  readonly error?: string
}): string =>
  htmlDocument(
    basePath,
    "Sign in",
    html`<main class="narrow">
      <form class="card stack" method="post" action="${basePath}/sign-in">
        <h1>Sign in to the inbox</h1>
        ${error && html`<p class="banner failure" role="alert">${error}</p>`}
        <div class="field">
          <label for="token">Token</label>
          <input
            id="token"
            name="token"
            type="password"
            autocomplete="current-password"
            aria-describedby="hint"
            required
            autofocus
          />
        </div>
        <p id="hint" class="muted">
          The token is the value of <code>AMPLIFY_INBOX_TOKEN</code>. If that is not set, use the sign-in link
          that the inbox printed.
        </p>
        <button class="strong">Sign in</button>
      </form>
    </main>`,
  )
