// The comment box, the optional email field, and the small print under them.
import type { PromptView } from "@amplify/prompt-react/hooks"
import { type ComponentRef, type ReactNode, type Ref, useId } from "react"
import {
  Linking,
  Platform,
  Pressable,
  StyleSheet,
  Text,
  TextInput,
  type TextInputProps,
  type TextStyle,
  View,
} from "react-native"
import { useAnnouncement } from "./announcement.js"
import type { Look } from "./look.js"

export type TextBox = ComponentRef<typeof TextInput>
type StepField = NonNullable<PromptView["comment"]>

/** How the comment box gets the focus. */
export interface Focus {
  readonly box: Ref<TextBox>
  /** Whether it takes the focus as it appears. */
  readonly isAutomatic: boolean
}

export const fieldStyle = (look: Look): TextStyle => ({
  ...styles.field,
  color: look.foreground,
  borderColor: look.line,
  fontSize: look.fontSize,
})

interface FieldProps extends TextInputProps {
  readonly field: StepField
  readonly look: Look
  readonly box?: Ref<TextBox>
  /** Shown above the field. */
  readonly label?: string
  /** Text elsewhere in the card that describes the field. */
  readonly description?: { readonly id: string; readonly text: string }
}

const Field = ({
  field: { value, change, error },
  look,
  box,
  label,
  description,
  style,
  ...input
}: FieldProps) => {
  const errorId = useId()
  useAnnouncement(error)
  const fontSize = look.fontSize * 0.85
  // On the web an alert is live by itself.
  const liveRegion = Platform.OS === "web" ? {} : ({ accessibilityLiveRegion: "assertive" } as const)
  // Phones have neither of the web's attributes.
  const described =
    Platform.OS === "web"
      ? {
          "aria-invalid": !!error,
          "aria-describedby": [description?.id, error && errorId].filter(Boolean).join(" ") || undefined,
        }
      : { accessibilityHint: [description?.text, error].filter(Boolean).join(" ") || undefined }

  return (
    <View style={styles.group}>
      {!!label && (
        <Text aria-hidden style={{ color: look.soft, fontSize }}>
          {label}
        </Text>
      )}
      <TextInput
        ref={box}
        aria-label={label}
        value={value}
        onChangeText={change}
        style={[fieldStyle(look), !!error && { borderColor: look.error }, style]}
        {...described}
        {...input}
      />
      {!!error && (
        <Text id={errorId} role="alert" {...liveRegion} style={{ color: look.error, fontSize }}>
          {error}
        </Text>
      )}
    </View>
  )
}

const Notice = ({ text, link, look }: NonNullable<PromptView["notice"]> & { readonly look: Look }) => {
  const small = { color: look.soft, fontSize: look.fontSize * 0.8 }
  const isWeb = Platform.OS === "web"
  // A path leads nowhere on a phone.
  const canOpen = link && (isWeb || /^https?:/i.test(link.url))
  return (
    <View style={styles.notice}>
      {!!text && <Text style={small}>{text}</Text>}
      {canOpen && (
        <Pressable
          role="link"
          hitSlop={8}
          style={styles.link}
          {...(isWeb
            ? { href: link.url, hrefAttrs: { target: "_blank", rel: "noopener" } }
            : { onPress: () => void Linking.openURL(link.url).catch(() => {}) })}
        >
          <Text style={[small, styles.underlined]}>{link.label}</Text>
        </Pressable>
      )}
    </View>
  )
}

interface CommentFieldsProps {
  readonly view: PromptView
  readonly comment: StepField
  readonly subtitleId: string
  readonly look: Look
  readonly focus: Focus
}

export const CommentFields = ({ view, comment, subtitleId, look, focus }: CommentFieldsProps): ReactNode => {
  const { title, subtitle, contact, notice, busy } = view
  return (
    <>
      <Field
        multiline
        field={comment}
        look={look}
        box={focus.box}
        autoFocus={focus.isAutomatic}
        aria-label={title}
        description={subtitle ? { id: subtitleId, text: subtitle } : undefined}
        readOnly={busy}
        style={styles.comment}
      />
      {contact && (
        <Field
          field={contact}
          look={look}
          label={contact.label}
          inputMode="email"
          autoComplete="email"
          autoCapitalize="none"
          autoCorrect={false}
          readOnly={busy}
          style={styles.contact}
        />
      )}
      {notice && <Notice {...notice} look={look} />}
    </>
  )
}

const styles = StyleSheet.create({
  group: { gap: 4 },
  field: { paddingVertical: 10, paddingHorizontal: 12, borderWidth: 1, borderRadius: 10 },
  // A long comment scrolls inside its box, so that Send stays near.
  comment: { minHeight: 88, maxHeight: 200, textAlignVertical: "top" },
  contact: { minHeight: 44 },
  notice: { alignItems: "flex-start" },
  link: { minHeight: 28, justifyContent: "center" },
  underlined: { textDecorationLine: "underline" },
})
