export {
  type AmplifyProviderProps,
  type Prompt,
  type PromptAction,
  type PromptAppearance,
  type PromptTheme,
  type QuestionProps,
  type ThanksProps,
  useAmplify,
  useDecision,
  usePrompt,
} from "@amplify/prompt-react/hooks"
export { FeedbackPrompt, type FeedbackPromptProps } from "./feedback-prompt.js"
export { AmplifyProvider } from "./provider.js"
