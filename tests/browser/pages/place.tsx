// A prompt and an inspector, mounted in `#place` and `aside` when the test says so.
import { createAmplify, Rules } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { defineAmplifyPrompt } from "@amplify/prompt-element"
import type {} from "@amplify/prompt-element/react"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { AmplifyInspector } from "@amplify/prompt-react/inspector"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import { StrictMode } from "react"
import { createPortal } from "react-dom"
import { createRoot } from "react-dom/client"

const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: indexedDb(),
  rules: [Rules.cooldown("PROMPT_SHOWN", 14)],
})

Object.assign(globalThis, {
  amplify,
  showings: async () => (await amplify.history())?.events.PROMPT_SHOWN?.count ?? 0,
  mount: (renderer: string) => {
    defineAmplifyPrompt()
    const place = document.querySelector("#place")!
    createRoot(place.shadowRoot ?? place).render(
      <StrictMode>
        <AmplifyProvider amplify={amplify}>
          {renderer === "element" ? (
            <amplify-prompt amplify={amplify} className="prompt" />
          ) : (
            <FeedbackPrompt className="prompt" />
          )}
          {createPortal(<AmplifyInspector />, document.querySelector("aside")!)}
        </AmplifyProvider>
      </StrictMode>,
    )
  },
})
