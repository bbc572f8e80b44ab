export {
  type AmplifyClient,
  AmplifyError,
  type Collector,
  type Decision,
  type Flow,
  type Locale,
  type Obstacle,
  Presets,
  type PromptEvent,
  type PromptText,
  type Reporter,
  type Rule,
  Rules,
  type Scale,
  type ShowingOutcome,
  type ShowingResult,
} from "@amplify/core"
export {
  AmplifyProvider,
  type AmplifyProviderProps,
  FeedbackPrompt,
  type FeedbackPromptProps,
  type Prompt,
  type PromptTheme,
  type QuestionProps,
  type ThanksProps,
  useAmplify,
  useDecision,
  usePrompt,
} from "@amplify/prompt-react-native"
export { createExpoAmplify } from "./create-expo-amplify.js"
export type { ExpoAmplifyOptions } from "./options.js"
