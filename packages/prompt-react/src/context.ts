// What a provider gives to the components below it.
import type { AmplifyClient } from "@amplify/core"
import { type Context, createContext, useContext } from "react"
import { mergeAppearance, type PromptAppearance } from "./options.js"

export const ClientContext: Context<AmplifyClient | undefined> = createContext<AmplifyClient | undefined>(
  undefined,
)
export const AppearanceContext: Context<PromptAppearance> = createContext<PromptAppearance>({})

/** The nearest provider's instance. */
export const useAmplify = (): AmplifyClient => {
  const amplify = useContext(ClientContext)
  if (!amplify) throw Error("Amplify: wrap the app in <AmplifyProvider amplify={amplify}>")
  return amplify
}

export const useAppearance = (own: PromptAppearance): PromptAppearance =>
  mergeAppearance(useContext(AppearanceContext), own)
