import { AmplifyError } from "@amplify/core"

/** An error in the input or the options, which the command prints without a stack. */
export const inputError = (message: string, cause?: unknown): AmplifyError =>
  new AmplifyError("config", message, cause)

/** Text from a file, short enough for a message. */
export const excerpt = (text: string, length = 120): string =>
  text.length > length ? `${text.slice(0, length)}…` : text
