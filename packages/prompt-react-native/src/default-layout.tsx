import type { PromptAction, PromptView } from "@amplify/prompt-react/hooks"
import type { ReactNode } from "react"
import { Pressable, StyleSheet, Text, TextInput, type TextStyle, View, type ViewStyle } from "react-native"
import type { Look } from "./look.js"

interface ButtonProps {
  readonly action: PromptAction
  /** Shown in place of the label, which is then for screen readers. */
  readonly glyph?: string
  readonly box?: ViewStyle
  readonly text: TextStyle
}

const Button = ({ action, glyph, box, text }: ButtonProps) => (
  <Pressable
    role="button"
    aria-label={action.label}
    disabled={action.disabled}
    onPress={action.press}
    style={({ pressed }) => [styles.button, box, (pressed || action.disabled) && styles.pressed]}
  >
    <Text style={text} aria-hidden={!!glyph} allowFontScaling={!glyph}>
      {glyph ?? action.label}
    </Text>
  </Pressable>
)

interface DefaultLayoutProps {
  readonly view: PromptView
  readonly look: Look
  /** True if the user came to this step by a press, and not by coming back to the screen. */
  readonly mayFocus: boolean
}

export const DefaultLayout = ({ view, look, mayFocus }: DefaultLayoutProps): ReactNode => {
  const { title, subtitle, close, comment, fallback, stars, exits, busy } = view
  const { fontSize } = look
  const field = [styles.field, { color: look.foreground, borderColor: look.line, fontSize }]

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
            <Text style={{ color: look.subtitleColor, fontSize: fontSize * 0.9 }}>{subtitle}</Text>
          )}
        </View>
        {close && (
          <Button action={close} glyph="×" box={styles.close} text={{ color: look.soft, fontSize: 24 }} />
        )}
      </View>
      {comment && (
        <TextInput
          multiline
          autoFocus={mayFocus}
          aria-label={title}
          readOnly={busy}
          value={comment.value}
          onChangeText={comment.change}
          style={[...field, styles.comment]}
        />
      )}
      {!!fallback && (
        <Text selectable style={[...field, styles.fallback]}>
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
      {(view.primary || view.secondary) && (
        <View style={[styles.row, styles.actions, busy && styles.pressed]}>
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
  button: { minWidth: 44, minHeight: 44, maxWidth: "100%", alignItems: "center", justifyContent: "center" },
  choice: { flexGrow: 1, paddingVertical: 8, paddingHorizontal: 16 },
  label: { fontWeight: "600", textAlign: "center" },
  exit: { paddingHorizontal: 8 },
  link: { textDecorationLine: "underline" },
  close: { margin: -10 },
  pressed: { opacity: 0.7 },
  field: { paddingVertical: 10, paddingHorizontal: 12, borderWidth: 1, borderRadius: 10 },
  comment: { minHeight: 88, textAlignVertical: "top" },
  fallback: { borderStyle: "dashed" },
})
