// The components that a bundler gets in place of `prompt`. They import the drawing code only when it is needed.
import type { DormantAmplify } from "@amplify/core/dormant"
import { type ReactElement, useEffect, useState } from "react"
import { type AmplifyProviderProps, BaseProvider } from "./base-provider.js"
import { useAmplify } from "./context.js"
import type * as Drawing from "./drawing.js"
import type { FeedbackPromptProps } from "./feedback-prompt.js"

let drawing: typeof Drawing | undefined
/** All get the code in one render, so that the dialog has its host by the time a prompt can hand over the box. */
const waiting = new Set<(loaded: typeof Drawing) => void>()

const giveToAll = (loaded: typeof Drawing): void => {
  drawing = loaded
  for (const give of waiting) give(loaded)
}

/** A prompt needs the code once the instance is awake, and a dialog's host once `open()` has asked for the box. */
const useDrawing = (isHost?: boolean) => {
  const amplify = useAmplify()
  const [loaded, setLoaded] = useState(drawing)
  useEffect(() => {
    if (loaded) return
    const hasBoxToShow = () => isHost && waiting.has(setLoaded) && amplify.promptState().openId
    // Each change in the instance comes here, so an import that has failed is tried again.
    const loadIfNeeded = () => {
      if (drawing) setLoaded(drawing)
      else if (isHost ? hasBoxToShow() : !(amplify as Partial<DormantAmplify>).isAsleep?.())
        import("./drawing.js").then(
          giveToAll,
          // A box that nobody can see would keep every later prompt away. A draft stays stored.
          () => {
            if (hasBoxToShow()) void amplify.answer("abandon")
          },
        )
    }
    const unsubscribe = amplify.subscribe(loadIfNeeded)
    waiting.add(setLoaded)
    loadIfNeeded()
    return () => {
      waiting.delete(setLoaded)
      unsubscribe()
    }
  }, [amplify, isHost, loaded])
  return loaded
}

const DialogHost = () => {
  const loaded = useDrawing(true)
  return loaded && <loaded.DialogHost Dialog={loaded.Dialog} />
}

export const AmplifyProvider = (props: AmplifyProviderProps): ReactElement => (
  <BaseProvider {...props} dialogHost={<DialogHost />} />
)

export const FeedbackPrompt = (props: FeedbackPromptProps): ReactElement | null => {
  const loaded = useDrawing()
  return loaded ? <loaded.FeedbackPrompt {...props} /> : null
}
