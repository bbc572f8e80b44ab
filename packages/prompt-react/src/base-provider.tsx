// What every provider does. It imports nothing of the dialog, so that a page may load that later.
import type { AmplifyClient } from "@amplify/core"
import { createContext, type ReactElement, type ReactNode, useContext } from "react"
import { AppearanceContext, ClientContext, useAppearance } from "./context.js"
import type { PromptAppearance } from "./options.js"

const HasDialogContext = createContext(true)

/** What `AmplifyProvider` takes. */
export interface AmplifyProviderProps extends PromptAppearance {
  readonly amplify: AmplifyClient
  /**
   * Shows the comment box from `open()` as a dialog when no inline prompt can be seen. Set it to false if the app
   * draws a form of its own. The default is an outer provider's, or else true.
   */
  readonly dialog?: boolean
  readonly children?: ReactNode
}

export const BaseProvider = ({
  amplify,
  dialog,
  dialogHost,
  children,
  ...appearance
}: AmplifyProviderProps & { readonly dialogHost: ReactNode }): ReactElement => {
  const outerHasDialog = useContext(HasDialogContext)
  const hasDialog = dialog ?? outerHasDialog
  return (
    <ClientContext.Provider value={amplify}>
      <AppearanceContext.Provider value={useAppearance(appearance)}>
        <HasDialogContext.Provider value={hasDialog}>
          {/* It comes first, so that it is a host by the time a child's effect calls `open()`. */}
          {hasDialog && dialogHost}
          {children}
        </HasDialogContext.Provider>
      </AppearanceContext.Provider>
    </ClientContext.Provider>
  )
}
