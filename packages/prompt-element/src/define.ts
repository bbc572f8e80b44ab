import type { AmplifyClient } from "@amplify/core"
import { defineElement } from "./element.js"
import { mountPrompt } from "./prompt.js"

/**
 * Defines `<amplify-prompt>`, once. On a server it does nothing. `amplify` is the instance of every element, present
 * or later, that is given none of its own.
 *
 * @example
 * defineAmplifyPrompt({ amplify })
 */
export const defineAmplifyPrompt = (options?: { readonly amplify?: AmplifyClient }): void =>
  defineElement(mountPrompt, options?.amplify)
