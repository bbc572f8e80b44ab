// Runs as a page, a worker or any part of an extension. It tries to ask, and tells the test's server how that went.
import { createAmplify } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { extension } from "@amplify/platform-adapters/extension"
import { memory } from "@amplify/storage-adapters/memory"

declare const SERVER: string

const amplify = createAmplify({
  platform: globalThis.chrome?.runtime?.id
    ? extension({ chrome })
    : browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: memory(),
  rules: [],
})

const testify = async () => {
  amplify.track("synced")
  const asked = await amplify.promptIfReady()
  const history = await amplify.history()
  const sessions = history?.events.APP_SESSION_STARTED?.count ?? 0
  const body = JSON.stringify({ asked, sessions, days: history?.days.length })
  await fetch(`${SERVER}/report${location.pathname}`, { method: "POST", mode: "no-cors", body })
}

globalThis.document?.addEventListener("visibilitychange", () => void testify())
void testify()
