import type { PromptState } from "@amplify/core"
import { createPresenter, type Presenter, type PresenterOptions } from "@amplify/core/presenter"
import { useEffect, useMemo, useRef, useSyncExternalStore } from "react"
import { useAmplify } from "./context.js"

const HIDDEN: PromptState = { step: "hidden", outlets: [] }
const hidden = () => HIDDEN

/** Mounts a presenter for the life of the component, and renders again for each new step. `visible` is how it starts. */
export const usePresenter = (options: PresenterOptions): readonly [Presenter, PromptState] => {
  const { hold, visible, thanks, thanksMs, onEvent, inDialog } = options
  const amplify = useAmplify()
  const presenter = useMemo(
    () => createPresenter(amplify, { visible, inDialog }),
    [amplify, visible, inDialog],
  )

  // A listener is often new at each render, which is no reason to decide again.
  const listener = useRef(onEvent)
  useEffect(() => {
    listener.current = onEvent
  })
  // This comes before the subscription, so that a held prompt never starts.
  useEffect(
    () => presenter.update({ hold, thanks, thanksMs, onEvent: (event) => listener.current?.(event) }),
    [presenter, hold, thanks, thanksMs],
  )

  const state = useSyncExternalStore(presenter.subscribe, presenter.state, hidden)
  return [presenter, hold ? HIDDEN : state]
}
