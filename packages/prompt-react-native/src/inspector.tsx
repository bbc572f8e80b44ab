import type { History, Verdict } from "@amplify/core"
import { useAmplify } from "@amplify/prompt-react/hooks"
import { useInspection } from "@amplify/prompt-react/inspection"
import { type ReactNode, useState } from "react"
import {
  Pressable,
  type StyleProp,
  StyleSheet,
  Text,
  useColorScheme,
  View,
  type ViewStyle,
} from "react-native"

const PALETTES = {
  light: {
    ink: "#1b1f27",
    soft: "#565e6d",
    paper: "#fff",
    line: "#dfe2e8",
    pass: "#12703f",
    block: "#b3261e",
  },
  dark: {
    ink: "#f1f3f7",
    soft: "#aab2c0",
    paper: "#20242d",
    line: "#3a404c",
    pass: "#6fd69c",
    block: "#ff9c94",
  },
}

const usePalette = () => PALETTES[useColorScheme() === "dark" ? "dark" : "light"]

const Verdicts = ({ verdicts }: { readonly verdicts: ReadonlyArray<Verdict> }): ReactNode => {
  const { ink, pass, block } = usePalette()
  return verdicts.map(({ passed, message, rules }, index) => (
    <View key={index}>
      <View accessible aria-label={`${passed ? "passes" : "blocks"}: ${message}`} style={styles.row}>
        <Text style={{ color: passed ? pass : block }}>{passed ? "✓" : "✕"}</Text>
        <Text style={[styles.wide, { color: ink }]}>{message}</Text>
      </View>
      {rules && (
        <View style={styles.nested}>
          <Verdicts verdicts={rules} />
        </View>
      )}
    </View>
  ))
}

const Events = ({ history }: { readonly history: History }): ReactNode => {
  const { ink, soft } = usePalette()
  return Object.entries(history.events).map(([event, record]) => (
    <View key={event} style={styles.row}>
      <Text style={[styles.wide, { color: ink }]}>{event}</Text>
      <Text style={{ color: soft }}>
        {record && `${record.count}, last on ${new Date(record.lastAt).toLocaleDateString()}`}
      </Text>
    </View>
  ))
}

const Action = ({ label, onPress }: { readonly label: string; readonly onPress: () => unknown }) => {
  const { ink, line } = usePalette()
  return (
    <Pressable role="button" onPress={() => void onPress()} style={[styles.action, { borderColor: line }]}>
      <Text style={{ color: ink }}>{label}</Text>
    </Pressable>
  )
}

/** For development: why nothing shows, each rule's verdict, the history, and buttons to force and reset. */
export const AmplifyInspector = ({ style }: { readonly style?: StyleProp<ViewStyle> }): ReactNode => {
  const amplify = useAmplify()
  const inspection = useInspection()
  const { soft, paper, line, pass, block } = usePalette()
  const [showsHistory, setShowsHistory] = useState(false)
  if (!inspection) return null
  const { isAsking, headline, outlook, verdicts, history } = inspection
  return (
    <View
      testID="amplify-inspector"
      style={[styles.card, { backgroundColor: paper, borderColor: line }, style]}
    >
      <Text role="heading" style={[styles.headline, { color: isAsking ? pass : block }]}>
        {headline}
      </Text>
      <Text style={{ color: soft }}>{outlook}</Text>
      <Verdicts verdicts={verdicts} />
      <View style={[styles.row, styles.actions]}>
        <Action label="Force the prompt" onPress={() => amplify.promptIfReady({ force: true })} />
        <Action label="Reset history" onPress={() => amplify.reset()} />
        <Action
          label={showsHistory ? "Hide history" : "Show history"}
          onPress={() => setShowsHistory(!showsHistory)}
        />
      </View>
      {showsHistory && history && <Events history={history} />}
    </View>
  )
}

const styles = StyleSheet.create({
  card: { alignSelf: "stretch", gap: 6, padding: 16, borderWidth: 1, borderRadius: 14 },
  headline: { fontSize: 16, fontWeight: "600" },
  row: { flexDirection: "row", gap: 8 },
  wide: { flex: 1 },
  nested: { gap: 6, marginTop: 6, marginStart: 22 },
  actions: { flexWrap: "wrap", marginVertical: 6 },
  action: { minHeight: 44, justifyContent: "center", paddingHorizontal: 12, borderWidth: 1, borderRadius: 8 },
})
