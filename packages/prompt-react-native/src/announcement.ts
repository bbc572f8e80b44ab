import { useEffect } from "react"
import { AccessibilityInfo, Platform } from "react-native"

/** Has VoiceOver say each new text, since iOS has no live regions. */
export const useAnnouncement = (text: string | undefined): void =>
  useEffect(() => {
    if (text && Platform.OS === "ios")
      AccessibilityInfo.announceForAccessibilityWithOptions(text, { queue: true })
  }, [text])
