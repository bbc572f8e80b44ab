import type { PromptAction } from "@amplify/prompt-react/hooks"
import type { ReactNode } from "react"
import { Pressable, StyleSheet, Text, type TextStyle, type ViewStyle } from "react-native"

interface ButtonProps {
  readonly action: PromptAction
  /** Shown in place of the label, which is then for screen readers. */
  readonly glyph?: string
  /** What a screen reader says after the label. */
  readonly hint?: string
  readonly box?: ViewStyle
  readonly text: TextStyle
}

export const Button = ({ action, glyph, hint, box, text }: ButtonProps): ReactNode => (
  <Pressable
    role="button"
    aria-label={action.label}
    accessibilityHint={hint}
    disabled={action.disabled}
    onPress={action.press}
    style={({ pressed }) => [styles.button, box, (pressed || action.disabled) && styles.pressed]}
  >
    <Text style={text} aria-hidden={!!glyph} allowFontScaling={!glyph}>
      {glyph ?? action.label}
    </Text>
  </Pressable>
)

const styles = StyleSheet.create({
  button: { minWidth: 44, minHeight: 44, maxWidth: "100%", alignItems: "center", justifyContent: "center" },
  pressed: { opacity: 0.7 },
})
