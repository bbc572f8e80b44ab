import { AmplifyProvider, FeedbackPrompt } from "@amplify/prompt-react-native"
import React from "react"
import { Button } from "react-native"
import { amplify } from "./amplify"

export const Screen = () => (
  <AmplifyProvider amplify={amplify}>
    <Button title="Save" onPress={() => amplify.track("note_saved")} />
    <FeedbackPrompt />
  </AmplifyProvider>
)
