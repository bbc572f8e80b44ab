// The provider for a page. The dialog's code is loaded only when it is needed.
import { type ReactElement, useEffect, useState } from "react"
import { useAmplify } from "./context.js"
import type { DialogComponent } from "./dialog-host.js"
import { type AmplifyProviderProps, ProviderWithDialog } from "./provider.js"

const LazyDialog: DialogComponent = (props) => {
  const amplify = useAmplify()
  const [loaded, setLoaded] = useState<{ Dialog: DialogComponent }>()
  useEffect(() => {
    let isWanted = true
    import("./dialog.js").then(setLoaded, () => {
      // A box that nobody can see would keep every later prompt away. A draft stays stored.
      if (isWanted) void amplify.answer("abandon")
    })
    return () => {
      isWanted = false
    }
  }, [amplify])
  return loaded ? <loaded.Dialog {...props} /> : null
}

/**
 * Gives an instance, and an appearance, to the prompts and hooks below. An inner provider inherits the appearance.
 * It also shows the comment box from `open()` as a dialog, when no inline prompt can be seen.
 */
export const AmplifyProvider = (props: AmplifyProviderProps): ReactElement => (
  <ProviderWithDialog {...props} Dialog={LazyDialog} />
)
