import { AmplifyProvider, FeedbackPrompt } from "@amplify/expo"
import { type ReactNode, useState } from "react"
import { Button, ScrollView, StyleSheet, Text, useColorScheme } from "react-native"
import { amplify } from "./amplify"

const GOAL = 8

export const App = (): ReactNode => {
  const [glasses, setGlasses] = useState(0)
  const [color, backgroundColor] =
    useColorScheme() === "dark" ? ["#f1f3f7", "#13161c"] : ["#1b1f27", "#f3f4f7"]

  const drink = () => {
    setGlasses(glasses + 1)
    if (glasses + 1 === GOAL) amplify.track("goal_reached")
  }

  return (
    <AmplifyProvider amplify={amplify}>
      <ScrollView
        style={{ backgroundColor }}
        contentContainerStyle={styles.screen}
        keyboardShouldPersistTaps="handled"
      >
        <Text role="heading" style={[styles.count, { color }]}>
          {glasses} of {GOAL} glasses
        </Text>
        <Button title="Drink a glass" onPress={drink} />
        <Button title="Start a new day" onPress={() => setGlasses(0)} />
        <FeedbackPrompt thanksMs={3000} />
        <Button title="Rate Sips" onPress={() => amplify.open("positive")} />
        <Button title="Send feedback" onPress={() => amplify.open("critical")} />
        {__DEV__ && (
          <Button title="Force the prompt" onPress={() => amplify.promptIfReady({ force: true })} />
        )}
      </ScrollView>
    </AmplifyProvider>
  )
}

const styles = StyleSheet.create({
  screen: { gap: 16, padding: 20, paddingTop: 96 },
  count: { fontSize: 32, fontWeight: "700", textAlign: "center" },
})
