import type { PromptView } from "@amplify/prompt-react/hooks"
import { type ReactNode, useId } from "react"
import { StyleSheet, Text, View } from "react-native"
import { Button } from "./button.js"
import { CommentFields, type Focus, fieldStyle } from "./comment-fields.js"
import type { Look } from "./look.js"
import { Scores } from "./scores.js"

interface DefaultLayoutProps {
  readonly view: PromptView
  readonly look: Look
  readonly focus: Focus
}

export const DefaultLayout = ({ view, look, focus }: DefaultLayoutProps): ReactNode => {
  const { title, subtitle, close, fallback, stars, exits, busy } = view
  const { fontSize } = look
  const subtitleId = useId()

  const choice = (kind: "primary" | "secondary") => {
    const action = view[kind]
    const box = {
      ...styles.choice,
      backgroundColor: look[`${kind}Background`],
      borderColor: look[`${kind}Border`],
      borderWidth: look.buttonBorderWidth,
      borderRadius: look.buttonRadius,
    }
    return (
      action && (
        <Button
          action={action}
          box={box}
          text={{ ...styles.label, color: look[`${kind}Text`], fontSize: fontSize * 0.95 }}
        />
      )
    )
  }

  return (
    <View style={[styles.card, { backgroundColor: look.background, borderColor: look.edge }]}>
      <View style={styles.header}>
        <View style={styles.text} aria-live="polite">
          <Text style={[styles.title, { color: look.titleColor, fontSize }]}>{title}</Text>
          {!!subtitle && (
            <Text id={subtitleId} style={{ color: look.subtitleColor, fontSize: fontSize * 0.9 }}>
              {subtitle}
            </Text>
          )}
        </View>
        {close && (
          <Button action={close} glyph="×" box={styles.close} text={{ color: look.soft, fontSize: 24 }} />
        )}
      </View>
      {view.comment && (
        <CommentFields view={view} comment={view.comment} subtitleId={subtitleId} look={look} focus={focus} />
      )}
      {!!fallback && (
        <Text selectable style={[fieldStyle(look), styles.fallback]}>
          {fallback}
        </Text>
      )}
      {stars && (
        <View style={styles.row}>
          {stars.map((star, index) => (
            <Button key={index} action={star} glyph="☆" text={{ color: look.soft, fontSize: 30 }} />
          ))}
        </View>
      )}
      {view.scores && <Scores scores={view.scores} ends={view.scoreEnds} look={look} />}
      {(view.primary || view.secondary) && (
        <View style={[styles.row, styles.actions, busy && styles.busy]}>
          {choice("primary")}
          {choice("secondary")}
        </View>
      )}
      {exits.length > 0 && (
        <View style={[styles.row, styles.exits]}>
          {exits.map((exit, index) => (
            <Button
              key={index}
              action={exit}
              box={styles.exit}
              text={{ ...styles.link, color: look.soft, fontSize: fontSize * 0.85 }}
            />
          ))}
        </View>
      )}
    </View>
  )
}

const styles = StyleSheet.create({
  card: { gap: 12, padding: 16, borderWidth: 1, borderRadius: 14 },
  header: { flexDirection: "row", alignItems: "center", gap: 12 },
  text: { flex: 1, gap: 3, alignItems: "flex-start" },
  title: { fontWeight: "600" },
  row: { flexDirection: "row", flexWrap: "wrap" },
  actions: { gap: 8, maxWidth: 420 },
  exits: { marginTop: -8, marginBottom: -10, marginHorizontal: -8 },
  choice: { flexGrow: 1, paddingVertical: 8, paddingHorizontal: 16 },
  label: { fontWeight: "600", textAlign: "center" },
  exit: { paddingHorizontal: 8 },
  link: { textDecorationLine: "underline" },
  close: { margin: -10 },
  busy: { opacity: 0.7 },
  fallback: { borderStyle: "dashed" },
})
