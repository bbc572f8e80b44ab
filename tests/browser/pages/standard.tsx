// A set-up on the default rules, which a test can evaluate again as hot reloading does.
import { email } from "@amplify/collectors-email"
import { reviewUrl } from "@amplify/collectors-stores"
import { createAmplify, Rules } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import { createRoot } from "react-dom/client"

const root = createRoot(document.querySelector("main")!)

const setUp = () => {
  const amplify = createAmplify({
    platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
    storage: indexedDb(),
    rules: location.search === "?warmup" ? [Rules.warmup("opted_in", 1 / 86_400)] : undefined,
    positive: [reviewUrl({ url: "https://example.com/review" })],
    critical: [email({ to: "help@example.com" })],
  })
  root.render(
    <AmplifyProvider amplify={amplify}>
      <FeedbackPrompt />
    </AmplifyProvider>,
  )
  Object.assign(globalThis, { amplify })
}

setUp()
Object.assign(globalThis, { setUp })
