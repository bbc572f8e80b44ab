import type { AmplifyClient } from "@amplify/core"
import { createContext, type ReactElement, type ReactNode, useContext } from "react"
import { AppearanceContext, ClientContext, useAppearance } from "./context.js"
import { type DialogComponent, DialogHost } from "./dialog-host.js"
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

/**
 * `AmplifyProvider` with a dialog of its own, for when no mounted prompt offers one.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const ProviderWithDialog = ({
  amplify,
  dialog,
  Dialog,
  children,
  ...appearance
}: AmplifyProviderProps & { readonly Dialog?: DialogComponent }): ReactElement => {
  const outerHasDialog = useContext(HasDialogContext)
  const hasDialog = dialog ?? outerHasDialog
  return (
    <ClientContext.Provider value={amplify}>
      <AppearanceContext.Provider value={useAppearance(appearance)}>
        <HasDialogContext.Provider value={hasDialog}>
          {/* It comes first, so that it is a host by the time a child's effect calls `open()`. */}
          {hasDialog && <DialogHost Dialog={Dialog} />}
          {children}
        </HasDialogContext.Provider>
      </AppearanceContext.Provider>
    </ClientContext.Provider>
  )
}

/**
 * Gives an instance, and an appearance, to the prompts and hooks below. An inner provider inherits the appearance.
 * This one has no drawing code, so it shows a dialog only while a `FeedbackPrompt` is mounted.
 */
export const AmplifyProvider: (props: AmplifyProviderProps) => ReactElement = ProviderWithDialog
