import { dormantAmplify } from "@amplify/core/dormant"
import { defineAmplifyPrompt } from "@amplify/prompt-element"

const amplify = dormantAmplify(() => import("./dormant-setup.js").then((module) => module.amplify))
Object.assign(globalThis, { amplify })

defineAmplifyPrompt({ amplify })
document.querySelector("button")!.onclick = () => void amplify.open("critical")
