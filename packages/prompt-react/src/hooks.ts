"use client"

// Everything that needs no DOM. React Native imports this.
export type {
  PromptAction,
  PromptAppearance,
  PromptControl,
  PromptTheme,
  QuestionProps,
  ThanksProps,
} from "./options.js"
export { useAmplify } from "./context.js"
export { type DialogComponent, useDialogOffer } from "./dialog-host.js"
export { AmplifyProvider, type AmplifyProviderProps, ProviderWithDialog } from "./provider.js"
export { useDecision } from "./use-decision.js"
export { type PromptView, useDialogView, usePlacedPrompt, usePromptView } from "./use-prompt-view.js"
export { type Prompt, usePrompt } from "./use-prompt.js"
