import type { AmplifyClient, PromptState } from "@amplify/core"
import type { PromptControl } from "./options.js"
import { useAmplify } from "./context.js"
import { usePresenter } from "./use-presenter.js"

/** What `usePrompt` gives. */
export interface Prompt {
  readonly state: PromptState
  readonly answer: AmplifyClient["answer"]
}

/**
 * Starts the flow when the rules allow, and gives its state and the means to answer.
 *
 * @example
 * const { state, answer } = usePrompt()
 * if (state.step === "opinion") return <button onClick={() => answer("positive")}>Love it</button>
 */
export const usePrompt = ({
  hold,
  onEvent,
  thanks,
}: PromptControl & { readonly thanks?: boolean } = {}): Prompt => {
  const [, state] = usePresenter({ hold, onEvent, thanks })
  return { state, answer: useAmplify().answer }
}
