// What surrounds a step, inline or in the dialog: its language, its fade and its name for screen readers.
import type { PromptView } from "@amplify/prompt-react/hooks"
import { type ReactNode, type Ref, useEffect, useState } from "react"
import {
  AccessibilityInfo,
  Animated,
  Platform,
  type StyleProp,
  useColorScheme,
  type ViewStyle,
} from "react-native"
import { useAnnouncement } from "./announcement.js"
import type { Focus } from "./comment-fields.js"
import { DefaultLayout } from "./default-layout.js"
import { lookFor } from "./look.js"
import type { Place } from "./probe.js"

const useFade = (afterMs: number | undefined, forMs: number | undefined) => {
  const [opacity] = useState(() => new Animated.Value(1))
  useEffect(() => {
    if (afterMs === undefined) return
    const fade = Animated.timing(opacity, {
      toValue: 0,
      delay: afterMs,
      duration: forMs,
      useNativeDriver: Platform.OS !== "web",
    })
    let isWanted = true
    AccessibilityInfo.isReduceMotionEnabled().then(
      (isReduced) => isWanted && !isReduced && fade.start(),
      () => {},
    )
    return () => {
      isWanted = false
      opacity.setValue(1)
    }
  }, [opacity, afterMs, forMs])
  return opacity
}

interface FrameProps {
  readonly view: PromptView
  readonly focus: Focus
  readonly place?: Ref<Place>
  readonly style?: StyleProp<ViewStyle>
}

export const Frame = ({ view, focus, place, style }: FrameProps): ReactNode => {
  const { title, dir, lang } = view
  const systemScheme = useColorScheme() === "dark" ? "dark" : "light"
  const opacity = useFade(view.fade?.afterMs, view.fade?.forMs)
  const isWeb = Platform.OS === "web"
  useAnnouncement(title)

  return (
    <Animated.View
      ref={place}
      role="group"
      testID={`amplify-${view.step}`}
      aria-busy={view.busy}
      {...(isWeb ? { dir, lang, "aria-label": title } : { accessibilityLanguage: lang })}
      style={[{ opacity }, !isWeb && dir && { direction: dir }, style]}
    >
      {view.custom ?? (
        <DefaultLayout
          view={view}
          focus={focus}
          look={lookFor(view.theme, view.colorScheme ?? systemScheme)}
        />
      )}
    </Animated.View>
  )
}
