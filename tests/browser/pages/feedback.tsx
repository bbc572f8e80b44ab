// A long page with feedback buttons, in its header and in two modals. Comments and results go to `/api`.
import { email } from "@amplify/collectors-email"
import { http, httpReporter } from "@amplify/collectors-http"
import { createAmplify, Rules } from "@amplify/core"
import { ar } from "@amplify/locales/ar"
import { browser } from "@amplify/platform-adapters/browser"
import { defineAmplifyPrompt } from "@amplify/prompt-element"
import type {} from "@amplify/prompt-element/react"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { indexedDb } from "@amplify/storage-adapters/indexed-db"
import * as Radix from "@radix-ui/react-dialog"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"

const {
  renderer,
  place = "top",
  asks,
  arabic,
  contact,
  mail,
  reports,
  dialog,
  flow,
  scale,
  ...props
} = JSON.parse(new URLSearchParams(location.search).get("setup")!)
const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: indexedDb(),
  rules: [asks ? Rules.maxCount("PROMPT_SHOWN", 1) : Rules.minCount("unreachable", 1)],
  flow,
  scale,
  critical: [http({ url: "/api", contact }), ...(mail ? [email({ to: "help@example.com" })] : [])],
  reporters: reports ? [httpReporter({ url: "/api?results" })] : [],
  onError: () => {},
})
Object.assign(window, { amplify })
defineAmplifyPrompt()

const button = (label: string) => (
  <button onClick={() => amplify.open("critical", { commentBox: mail })}>{label}</button>
)
const locale = arabic && ar
const prompt =
  renderer === "element" ? (
    <amplify-prompt amplify={amplify} locale={locale} {...props} />
  ) : (
    <FeedbackPrompt locale={locale} {...props} />
  )

const app = (
  <>
    <h1>Notes</h1>
    <p>
      {button("Feedback")}{" "}
      <button onClick={() => document.querySelector("dialog")!.showModal()}>Native</button>
    </p>
    <dialog aria-label="Native settings">{button("Feedback from Native")}</dialog>
    <Radix.Root>
      <Radix.Trigger>Radix</Radix.Trigger>
      <Radix.Portal>
        <Radix.Overlay style={{ position: "fixed", inset: 0, background: "#0004" }} />
        <Radix.Content
          aria-describedby={undefined}
          style={{ position: "fixed", inset: "30%", background: "Canvas" }}
        >
          <Radix.Title>Radix settings</Radix.Title>
          {button("Feedback from Radix")}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
    {place === "top" && prompt}
    <div style={{ height: 2500 }} />
    {place === "bottom" && prompt}
  </>
)

createRoot(document.querySelector("main")!).render(
  <StrictMode>
    {renderer === "element" ? (
      app
    ) : (
      <AmplifyProvider amplify={amplify} dialog={dialog}>
        {app}
      </AmplifyProvider>
    )}
  </StrictMode>,
)
