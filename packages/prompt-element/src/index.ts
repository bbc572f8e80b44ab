export { defineAmplifyPrompt } from "./define.js"
export type { AmplifyPromptAttributes, AmplifyPromptElement, AmplifyPromptEvent } from "./options.js"
