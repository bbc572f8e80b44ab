// The set-up that the dormant pages load.
import { http } from "@amplify/collectors-http"
import { reviewUrl } from "@amplify/collectors-stores"
import { createAmplify } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"

export const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: indexedDb(),
  positive: [reviewUrl({ url: "https://example.com/review" })],
  critical: [http({ url: "/api" })],
})
