// The prompt that draws at once, for Node and test runners. A bundler gets `lazy-prompt` in place of this file.
export { mountPrompt } from "./mounted-prompt.js"
