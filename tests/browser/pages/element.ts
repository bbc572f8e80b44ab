// The element with no framework. The test says when it is defined.
import { createAmplify, Rules } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { defineAmplifyPrompt } from "@amplify/prompt-element"
import { memory } from "@amplify/storage-adapters/memory"
import { testCollector } from "@amplify/testing"

const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: memory(),
  rules: [Rules.cooldown("PROMPT_SHOWN", 14)],
  positive: [testCollector("review", true)],
  critical: [testCollector("box", true, { kind: "comment" })],
})

Object.assign(globalThis, {
  amplify,
  defineAmplifyPrompt,
  element: document.querySelector("amplify-prompt"),
  showings: async () => (await amplify.history())?.events.PROMPT_SHOWN?.count ?? 0,
})
