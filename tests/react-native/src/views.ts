// Where the native side says that views are. Nothing here lays them out: a test says where they have come to be.
import { WINDOW } from "@amplify/native-doubles"
import { beforeEach } from "@jest/globals"
import { StyleSheet } from "react-native"
import { createRoot, type TestInstance } from "test-renderer"

const ON_SCREEN = { x: 0, y: 100, width: WINDOW.width, height: 1 }

/** The frame that each displayed view has in the window, how often one has been measured, and the last to be focused. */
export const views = { frame: ON_SCREEN, measurements: 0, focused: undefined as TestInstance | undefined }

beforeEach(() => void Object.assign(views, { frame: ON_SCREEN, measurements: 0, focused: undefined }))

const isDisplayed = (view: TestInstance | null): boolean =>
  !view || (StyleSheet.flatten(view.props.style)?.display !== "none" && isDisplayed(view.parent))

// A view's ref is one of the renderer's instances, whose class it does not export.
Object.assign(Object.getPrototypeOf(createRoot().container), {
  focus(this: TestInstance) {
    views.focused = this
  },
  measureInWindow(this: TestInstance, answer: (...frame: Array<number>) => void) {
    const { x, y, width, height } = views.frame
    views.measurements++
    // Fabric gives an empty frame for anything inside `display: none`.
    if (isDisplayed(this)) answer(x, y, width, height)
    else answer(0, 0, 0, 0)
  },
})
