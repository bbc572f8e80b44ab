// The comment box from `open()`, over whatever screen the user is on.
import { makeDoubleTapGuard } from "@amplify/core/presenter"
import { type DialogComponent, useAmplify, useDialogView } from "@amplify/prompt-react/hooks"
import { useRef, useState } from "react"
import { KeyboardAvoidingView, Modal, ScrollView, StyleSheet } from "react-native"
import type { TextBox } from "./comment-fields.js"
import { Frame } from "./frame.js"

export const Dialog: DialogComponent = ({ appearance }) => {
  const amplify = useAmplify()
  const [isDoubleTap] = useState(makeDoubleTapGuard)
  const view = useDialogView(appearance, isDoubleTap)
  const box = useRef<TextBox>(null)
  if (!view) return null
  const cancel = () => void amplify.answer("dismiss")

  return (
    <Modal
      transparent
      // With these, Android is edge to edge in every app, so the keyboard is avoided in one way only.
      statusBarTranslucent
      navigationBarTranslucent
      // Otherwise iOS turns the screen upright.
      supportedOrientations={["portrait", "portrait-upside-down", "landscape"]}
      testID="amplify-dialog"
      aria-label={view.title}
      onRequestClose={cancel}
      // Android raises no keyboard for a field that is focused before its window is there.
      onShow={() => box.current?.focus()}
    >
      <KeyboardAvoidingView behavior="padding" style={styles.backdrop} onAccessibilityEscape={cancel}>
        <ScrollView keyboardShouldPersistTaps="handled" contentContainerStyle={styles.content}>
          <Frame view={view} focus={{ box, isAutomatic: true }} style={styles.card} />
        </ScrollView>
      </KeyboardAvoidingView>
    </Modal>
  )
}

const styles = StyleSheet.create({
  backdrop: { flex: 1, backgroundColor: "rgba(0, 0, 0, 0.5)" },
  // The card is near the top, where it need not move for the keyboard. The padding clears the system bars.
  content: { alignItems: "center", paddingTop: 72, paddingBottom: 48, paddingHorizontal: 12 },
  card: { width: "100%", maxWidth: 480 },
})
