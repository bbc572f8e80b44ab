// An app with Amplify installed on the phone: its storage lasts from one launch to the next.
import type { AmplifyClient, AmplifyConfig } from "@amplify/core"
import type { NativeSide, Start } from "@amplify/native-doubles"
import { jest } from "@jest/globals"
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react-native"
import type { ReactNode } from "react"
import { startProcess } from "./phone.js"
import "./views.js"

export const SECOND = 1000
export const DAY: number = 86_400 * SECOND

/** The components of the running process. */
type Parts = Pick<typeof import("react-native"), "FlatList" | "View"> &
  Pick<typeof import("@amplify/prompt-react-native"), "FeedbackPrompt">

type Screen = (parts: Parts) => ReactNode

interface Running {
  readonly native: NativeSide
  readonly amplify: AmplifyClient
  count(event: string): Promise<number>
  moveTo(state: string): Promise<void>
  show(screen: Screen): Promise<void>
  /** Evaluates the set-up again, as Fast Refresh does. Nothing disposes of the earlier instance. */
  hotReload(): Promise<void>
}

export const pass = (milliseconds: number): Promise<void> =>
  act(() => jest.advanceTimersByTimeAsync(milliseconds))

/** Lets all happen that waits for no timer. React draws only between steps, and a prompt takes two drawings. */
export const settle = async (): Promise<void> => {
  for (let step = 0; step < 3; step++) await pass(20)
}

export const press = async (name: string): Promise<void> => {
  await fireEvent.press(screen.getByRole("button", { name }))
  await settle()
}

const rootPrompt: Screen = ({ FeedbackPrompt }) => <FeedbackPrompt />

type Launch = (start?: Start, screen?: Screen) => Promise<Running>

export const install = (configure: () => Promise<Partial<AmplifyConfig>>): Launch => {
  const disk = new Map<string, string>()

  return async (start, firstScreen = rootPrompt) => {
    await cleanup()
    const native = startProcess(start, { disk })
    const { AppState, FlatList, Keyboard, Linking, Platform, View } =
      jest.requireActual<typeof import("react-native")>("react-native")
    const Application = jest.requireActual<typeof import("expo-application")>("expo-application")
    const { default: AsyncStorage } = jest.requireActual<
      typeof import("@react-native-async-storage/async-storage")
    >("@react-native-async-storage/async-storage")
    const { createAmplify } = await import("@amplify/core")
    const { expo } = await import("@amplify/platform-adapters/expo")
    const { asyncStorage } = await import("@amplify/storage-adapters/async-storage")
    const { AmplifyProvider, FeedbackPrompt } = await import("@amplify/prompt-react-native")

    const setUp = async () =>
      createAmplify({
        platform: expo({ Application, AppState, Keyboard, Linking, Platform }),
        storage: asyncStorage(AsyncStorage),
        ...(await configure()),
      })
    let amplify = await setUp()
    let screen = firstScreen
    const tree = () => (
      <AmplifyProvider amplify={amplify}>{screen({ FeedbackPrompt, FlatList, View })}</AmplifyProvider>
    )
    const { rerender } = await render(tree())
    const redraw = async () => {
      await rerender(tree())
      await settle()
    }
    await settle()

    return {
      native,
      get amplify() {
        return amplify
      },
      count: async (event) => {
        const history = amplify.history()
        await settle()
        return (await history)?.events[event]?.count ?? 0
      },
      moveTo: async (state) => {
        await act(() => native.moveTo(state))
        await settle()
      },
      show: (next) => {
        screen = next
        return redraw()
      },
      hotReload: async () => {
        amplify = await setUp()
        await redraw()
      },
    }
  }
}
