// An instance on the storage that the query names, for a test to call.
import { email } from "@amplify/collectors-email"
import { playStore } from "@amplify/collectors-play"
import { createAmplify, Rules } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import { localStorage } from "@amplify/storage-adapters/local-storage"
import { remote } from "@amplify/storage-adapters/remote"
import { storageContract } from "@amplify/testing/contract"
import { createRoot } from "react-dom/client"

const query = new URLSearchParams(location.search)
const storages = {
  indexedDb,
  localStorage,
  remote: () => remote({ url: "/api", user: document.cookie, device: indexedDb() }),
}
const storage = storages[(query.get("storage") ?? "indexedDb") as keyof typeof storages]
const errors: Array<string> = []

const setUp = () =>
  createAmplify({
    platform: browser({
      app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" },
      isCrash: (error) => !`${error}`.includes("filtered"),
    }),
    storage: storage(),
    rules: query.has("once") ? [Rules.maxCount("PROMPT_SHOWN", 1)] : [],
    namespace: query.get("namespace") ?? undefined,
    positive: [playStore()],
    critical: [email({ to: "help@example.com" })],
    onError: ({ message }) => errors.push(message),
  })

const amplify = setUp()

Object.assign(globalThis, {
  setUp,
  amplify,
  errors,
  count: async (event: string) => (await amplify.history())?.events[event]?.count ?? 0,
  runContract: async () => {
    for (const { run } of storageContract(storage)) await run()
    return "passed"
  },
})

if (query.has("prompt")) {
  createRoot(document.querySelector("main")!).render(
    <AmplifyProvider amplify={amplify}>
      <FeedbackPrompt />
    </AmplifyProvider>,
  )
}
