// One prompt between two controls of the app. The query says which, and how it is set up.
import { type Collector, createAmplify, Rules } from "@amplify/core"
import { ar } from "@amplify/locales/ar"
import { browser } from "@amplify/platform-adapters/browser"
import { defineAmplifyPrompt } from "@amplify/prompt-element"
import type {} from "@amplify/prompt-element/react"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { FeedbackPrompt as NativePrompt } from "@amplify/prompt-react-native"
import { memory } from "@amplify/storage-adapters/memory"
import { testCollector } from "@amplify/testing"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"

const { renderer, arabic, flow, scale, fails, ...props } = JSON.parse(
  new URLSearchParams(location.search).get("setup")!,
)
const collected: Array<object> = []
const heard: Array<string> = []
const collector = (fallback: string, kind?: Collector["kind"]) =>
  testCollector(
    "page",
    ({ outlet, rating, comment }) => !fails && collected.push({ outlet, rating, comment }) > 0,
    { kind, maxCommentLength: 20, fallback: () => fallback },
  )

const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: memory(),
  rules: [Rules.minCount("typed", 1), Rules.cooldown("PROMPT_SHOWN", 1)],
  flow,
  scale,
  positive: [collector("https://play.google.com/store/apps/details?id=com.example.notes")],
  critical: [collector("help@example.com", "comment")],
})
Object.assign(window, { amplify, collected, heard })
defineAmplifyPrompt()

const isNative = renderer === "native"
const Prompt = isNative ? NativePrompt : FeedbackPrompt
createRoot(document.querySelector("main")!).render(
  <StrictMode>
    <h1>Notes</h1>
    <p>
      <input aria-label="Note" size={8} onChange={() => amplify.track("typed")} />
    </p>
    {renderer === "element" ? (
      <amplify-prompt
        amplify={amplify}
        locale={arabic && ar}
        onamplify-event={({ detail }) => heard.push(detail)}
        {...props}
      />
    ) : (
      <AmplifyProvider
        amplify={amplify}
        locale={arabic && ar}
        copy={isNative ? (text) => navigator.clipboard.writeText(text) : undefined}
      >
        <Prompt onEvent={(event) => heard.push(event)} {...props} />
      </AmplifyProvider>
    )}
    <p>
      <a href="#after">After</a>
    </p>
  </StrictMode>,
)
