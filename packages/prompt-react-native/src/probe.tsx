// Stands in the place of a prompt that is due, and tells whether that place is on the screen.
import { canSeePlaces, watchPlace } from "@amplify/core/dom"
import { type ComponentRef, type ReactNode, useEffect, useRef } from "react"
import { AppState, Dimensions, Platform, type StyleProp, View, type ViewStyle } from "react-native"

export type Place = ComponentRef<typeof View>
type VisibilityListener = (isVisible: boolean) => void

/** Nothing tells a view that it has been scrolled into sight. */
const POLL_INTERVAL_MS = 1000

const UNSEEN: ViewStyle = { minWidth: 1, minHeight: 1, opacity: 0, pointerEvents: "none" }

/** False in an app's component tests, where measuring never answers. */
export const canSee = (): boolean => {
  if (Platform.OS === "web") return canSeePlaces()
  const flags = globalThis as {
    IS_REACT_NATIVE_TEST_ENVIRONMENT?: boolean
    IS_REACT_ACT_ENVIRONMENT?: boolean
  }
  // Older presets set only the second, which a testing library turns to false while it waits.
  const isUnderTest = flags.IS_REACT_NATIVE_TEST_ENVIRONMENT ?? flags.IS_REACT_ACT_ENVIRONMENT !== undefined
  return !isUnderTest
}

export const isOnScreen = (x: number, y: number, width: number, height: number): boolean =>
  // Inside `display: none` all four are 0.
  x + width > 0 &&
  y + height > 0 &&
  x < Dimensions.get("window").width &&
  // Android's window may leave out the system bars, though the app draws behind them.
  y < Dimensions.get(Platform.OS === "android" ? "screen" : "window").height

const watchView = (place: Place, onSight: VisibilityListener) => {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isWatching = true
  const look = () => {
    clearTimeout(timer)
    if (AppState.currentState === "background" || AppState.currentState === "inactive") return onSight(false)
    timer = setTimeout(look, POLL_INTERVAL_MS)
    place.measureInWindow((...frame) => {
      const isSeen = isOnScreen(...frame)
      if (isSeen) clearTimeout(timer)
      // The old architecture answers later.
      if (isWatching) onSight(isSeen)
    })
  }
  const subscription = AppState.addEventListener("change", look)
  look()
  const stop = () => {
    isWatching = false
    clearTimeout(timer)
    subscription.remove()
  }
  return { look, stop }
}

interface ProbeProps {
  readonly onSight: VisibilityListener
  /** The prompt's own, which may decide its place. */
  readonly style?: StyleProp<ViewStyle>
}

export const Probe = ({ onSight, style }: ProbeProps): ReactNode => {
  const place = useRef<Place>(null)
  const look = useRef<(() => void) | undefined>(undefined)
  useEffect(() => {
    if (!place.current) return
    const watch =
      Platform.OS === "web"
        ? { look: undefined, stop: watchPlace(place.current as unknown as HTMLElement, onSight) }
        : watchView(place.current, onSight)
    look.current = watch.look
    return () => {
      look.current = undefined
      watch.stop()
      onSight(false)
    }
  }, [onSight])
  return (
    <View
      ref={place}
      testID="amplify-probe"
      collapsable={false}
      onLayout={() => look.current?.()}
      style={[style, UNSEEN]}
    />
  )
}
