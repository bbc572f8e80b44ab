import type { AmplifyClient, PromptState } from "@amplify/core"
import { useEffect, useRef, useSyncExternalStore } from "react"
import type { PromptControl } from "./options.js"
import { useAmplify } from "./provider.js"

const HIDDEN: PromptState = { step: "hidden", outlets: [] }
const hidden = () => HIDDEN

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
  thanks = true,
}: PromptControl & { readonly thanks?: boolean } = {}): Prompt => {
  const amplify = useAmplify()
  const state = useSyncExternalStore(amplify.subscribe, amplify.promptState, hidden)
  // Having asked, a mounted prompt asks again only after the rules have said no in between.
  const hasAsked = useRef<AmplifyClient | undefined>(undefined)

  useEffect(
    () =>
      amplify.onEvent((event) => {
        hasAsked.current = amplify
        return onEvent?.(event)
      }),
    [amplify, onEvent],
  )

  useEffect(() => {
    if (hold) return
    let isMounted = true
    let waiting = 0

    const check = async () => {
      // A showing in a background tab would be counted and not seen.
      if (globalThis.document?.hidden) return
      const isOpen = amplify.promptState().step !== "hidden"
      if (isOpen) hasAsked.current = amplify
      if (isOpen || hasAsked.current !== amplify) await amplify.promptIfReady({ thanks })
      else if (!(await amplify.shouldPrompt())) hasAsked.current = undefined
    }

    // Changes that come during a check make one more check.
    const onChange = async () => {
      if (waiting++ > 0) return
      for (let seen = 0; isMounted && seen < waiting; await check()) seen = waiting
      waiting = 0
    }

    void onChange()
    const unsubscribe = amplify.subscribe(onChange)
    return () => {
      isMounted = false
      unsubscribe()
    }
  }, [amplify, hold, thanks])

  return { state: hold ? HIDDEN : state, answer: amplify.answer }
}
