// The components that draw at once, for Node and test runners. A bundler gets `lazy-prompt` in place of this file.
export { FeedbackPrompt } from "./feedback-prompt.js"
export { AmplifyProvider } from "./web-provider.js"
