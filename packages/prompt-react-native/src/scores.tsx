// The survey's scale from 0 to 10. On a phone it breaks after 5, so that each score is large enough for a finger.
import type { PromptAction, PromptView } from "@amplify/prompt-react/hooks"
import type { ReactNode } from "react"
import { StyleSheet, Text, View } from "react-native"
import { Button } from "./button.js"
import type { Look } from "./look.js"

const FIRST_ROW = 6
const SCORE_WIDTH = 44

interface ScoresProps {
  readonly scores: ReadonlyArray<PromptAction>
  readonly ends: PromptView["scoreEnds"]
  readonly look: Look
}

export const Scores = ({ scores, ends, look }: ScoresProps): ReactNode => {
  const last = scores.length - 1
  const meanings: Record<number, string | undefined> = { 0: ends?.low, [last]: ends?.high }
  const box = {
    ...styles.score,
    backgroundColor: look.secondaryBackground,
    borderColor: look.secondaryBorder,
    borderWidth: look.buttonBorderWidth,
    borderRadius: look.buttonRadius,
  }
  const text = { color: look.secondaryText, fontSize: look.fontSize * 0.95, fontWeight: "600" } as const

  return (
    <View style={styles.scale}>
      <View style={styles.rows}>
        {[scores.slice(0, FIRST_ROW), scores.slice(FIRST_ROW)].map((row, index) => (
          <View
            key={index}
            style={[styles.row, { flexGrow: row.length, flexBasis: row.length * SCORE_WIDTH }]}
          >
            {row.map((score) => (
              <Button
                key={score.label}
                action={score}
                hint={meanings[scores.indexOf(score)]}
                box={box}
                text={text}
              />
            ))}
          </View>
        ))}
      </View>
      {ends && (
        <View style={styles.ends}>
          {[0, last].map((end) => (
            <Text key={end} style={{ flexShrink: 1, color: look.soft, fontSize: look.fontSize * 0.8 }}>
              {`${scores[end]?.label} – ${meanings[end]}`}
            </Text>
          ))}
        </View>
      )}
    </View>
  )
}

const styles = StyleSheet.create({
  scale: { gap: 6, maxWidth: 600 },
  rows: { flexDirection: "row", flexWrap: "wrap", rowGap: 4, marginHorizontal: -2 },
  row: { flexDirection: "row", flexShrink: 1 },
  score: { flex: 1, minWidth: 0 },
  ends: { flexDirection: "row", justifyContent: "space-between", gap: 12 },
})
