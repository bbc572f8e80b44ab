import { type AmplifyProviderProps, ProviderWithDialog } from "@amplify/prompt-react/hooks"
import type { ReactElement } from "react"
import { Dialog } from "./dialog.js"

/**
 * Gives an instance, and an appearance, to the prompts and hooks below. An inner provider inherits the appearance.
 * It shows the comment box from `open()` in a `Modal` when no inline prompt can be seen.
 */
export const AmplifyProvider = (props: AmplifyProviderProps): ReactElement => (
  <ProviderWithDialog {...props} Dialog={Dialog} />
)
