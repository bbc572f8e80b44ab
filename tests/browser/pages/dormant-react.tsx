import { dormantAmplify } from "@amplify/core/dormant"
import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"

const amplify = dormantAmplify(() => import("./dormant-setup.js").then((module) => module.amplify))
Object.assign(globalThis, { amplify })

createRoot(document.querySelector("main")!).render(
  <StrictMode>
    <AmplifyProvider amplify={amplify}>
      <FeedbackPrompt />
      <button onClick={() => void amplify.open("critical")}>Feedback</button>
    </AmplifyProvider>
  </StrictMode>,
)
