// The provider for a page, with the dialog's code at hand.
import type { ReactElement } from "react"
import { Dialog } from "./dialog.js"
import { type AmplifyProviderProps, ProviderWithDialog } from "./provider.js"

/**
 * Gives an instance, and an appearance, to the prompts and hooks below. An inner provider inherits the appearance.
 * It also shows the comment box from `open()` as a dialog, when no inline prompt can be seen.
 */
export const AmplifyProvider = (props: AmplifyProviderProps): ReactElement => (
  <ProviderWithDialog {...props} Dialog={Dialog} />
)
