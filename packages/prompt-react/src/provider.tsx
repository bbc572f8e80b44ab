import type { ReactElement } from "react"
import { type AmplifyProviderProps, BaseProvider } from "./base-provider.js"
import { type DialogComponent, DialogHost } from "./dialog-host.js"

export type { AmplifyProviderProps }

/**
 * `AmplifyProvider` with a dialog of its own, for when no mounted prompt offers one.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const ProviderWithDialog = ({
  Dialog,
  ...props
}: AmplifyProviderProps & { readonly Dialog?: DialogComponent }): ReactElement => (
  <BaseProvider {...props} dialogHost={<DialogHost Dialog={Dialog} />} />
)

/**
 * Gives an instance, and an appearance, to the prompts and hooks below. An inner provider inherits the appearance.
 * This one has no drawing code, so it shows a dialog only while a `FeedbackPrompt` is mounted.
 */
export const AmplifyProvider = (props: AmplifyProviderProps): ReactElement => (
  <ProviderWithDialog {...props} />
)
