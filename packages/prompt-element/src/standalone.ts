// The script for a site with no bundler. It defines the element, and its exports become the global `Amplify`.
import { defineAmplifyPrompt } from "./define.js"

export { email } from "@amplify/collectors-email"
export { http, httpReporter } from "@amplify/collectors-http"
export { reviewUrl } from "@amplify/collectors-stores"
export { createAmplify, Presets, Rules } from "@amplify/core"
export { browser } from "@amplify/platform-adapters/browser"
export { indexedDb } from "@amplify/storage-adapters/indexed-db"
export { defineAmplifyPrompt }
// For the small script, whose element draws with this. Sites do not need it.
export { mountPrompt as _mountPrompt } from "./mounted-prompt.js"

defineAmplifyPrompt()
