// What `lazy-prompt` keeps out of an app's first chunk.
export { DialogHost } from "./dialog-host.js"
export { Dialog } from "./dialog.js"
export { FeedbackPrompt } from "./feedback-prompt.js"
