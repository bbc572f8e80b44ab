// The global `Amplify`, as a site with no bundler has it, and a dormant instance for a test to make.
import { dormantAmplify } from "@amplify/core/dormant"
import { memory } from "@amplify/storage-adapters/memory"
import * as Amplify from "../../../packages/prompt-element/src/standalone.js"

const config = () => ({
  platform: Amplify.browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: Amplify.indexedDb(),
  rules: [Amplify.Rules.maxCount("PROMPT_SHOWN", 1)],
  positive: [Amplify.reviewUrl({ url: "https://example.com/review" })],
  critical: [Amplify.http({ url: "/api" })],
})

Object.assign(globalThis, {
  memory,
  start: (own: object) => {
    const amplify = Amplify.createAmplify({ ...config(), ...own })
    Amplify.defineAmplifyPrompt({ amplify })
    return amplify
  },
  startDormant: () => dormantAmplify(async () => Amplify.createAmplify(config())),
})
