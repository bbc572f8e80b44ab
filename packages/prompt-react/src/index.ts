"use client"

export { AmplifyProvider, FeedbackPrompt } from "./prompt.js"
export type { FeedbackPromptProps } from "./feedback-prompt.js"
export type { PromptAction, PromptAppearance, PromptTheme, QuestionProps, ThanksProps } from "./options.js"
export { useAmplify } from "./context.js"
export type { AmplifyProviderProps } from "./provider.js"
export { useDecision } from "./use-decision.js"
export { type Prompt, usePrompt } from "./use-prompt.js"
