// A page of a site with Amplify on every page. It shows what it holds, and whether it came from the cache.
import { email } from "@amplify/collectors-email"
import { reviewUrl } from "@amplify/collectors-stores"
import { createAmplify, Rules } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import { localStorage } from "@amplify/storage-adapters/local-storage"
import { remote } from "@amplify/storage-adapters/remote"
import { createRoot } from "react-dom/client"

const query = new URLSearchParams(location.search)
const namespace = query.get("namespace")!
const storages = {
  indexedDb,
  localStorage,
  remote: () => remote({ url: "/api", user: "ann", device: indexedDb() }),
}

/** Errors outlive the page, since those that matter most come as it goes. */
const errors = () => window.localStorage.getItem(`errors/${namespace}`) ?? ""

const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: storages[(query.get("storage") ?? "indexedDb") as keyof typeof storages](),
  namespace,
  rules: [Rules.minCount("saved", 1), Rules.maxCount("USER_GAVE_FEEDBACK", 1)],
  positive: ["review", "spare"].map((path) =>
    reviewUrl({ url: `${location.origin}/api?${path}=${namespace}` }),
  ),
  critical: [email({ to: "help@example.com" })],
  timeoutMs: 60_000,
  onError: ({ message }) => window.localStorage.setItem(`errors/${namespace}`, `${errors()}${message}\n`),
})

addEventListener("pageshow", ({ persisted }) => Object.assign(globalThis, { isRestored: persisted }))

Object.assign(globalThis, {
  amplify,
  errors,
  count: async (event: string) => (await amplify.history())?.events[event]?.count ?? 0,
  notes: () => Object.keys(window.localStorage).filter((key) => key.includes(`/unstored/${namespace}/`)),
})

createRoot(document.querySelector("main")!).render(
  <AmplifyProvider amplify={amplify}>
    <a href={`/next${location.search}`}>Next</a>
    {query.has("prompt") && <FeedbackPrompt />}
  </AmplifyProvider>,
)
