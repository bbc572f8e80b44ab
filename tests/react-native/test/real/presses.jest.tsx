import { expect, it } from "@jest/globals"
import { act, fireEvent, screen, userEvent } from "@testing-library/react-native"
import { install, pass, settle } from "../../src/app.js"

const button = (name: string) => screen.getByRole("button", { name })

const launch = () =>
  install(async () => {
    const { testCollector } = await import("@amplify/testing")
    return { rules: [], critical: [testCollector("mail", true)] }
  })()

/** A finger's touch and release, as the responder system gives them to a Pressable. */
const tap = async (name: string) => {
  const target = button(name)
  const touch = () => ({
    persist: () => {},
    currentTarget: { measure: () => {} },
    nativeEvent: { pageX: 200, pageY: 300, timestamp: Date.now() },
  })
  await act(() => target.props.onResponderGrant(touch()))
  await pass(40)
  await act(() => target.props.onResponderRelease(touch()))
}

it("a double tap answers one question, and a later tap the next", async () => {
  const { amplify } = await launch()
  await tap("Not really")
  await settle()
  await tap("No, thanks")
  await settle()
  expect(button("Send feedback")).toBeOnTheScreen()
  await pass(400)
  await tap("No, thanks")
  await settle()
  expect(amplify.promptState().step).toBe("hidden")
})

it.each([
  ["fireEvent", (name: string) => fireEvent.press(button(name))],
  ["userEvent", (name: string) => userEvent.press(button(name))],
])("presses by %s count one straight after another", async (_, press) => {
  await launch()
  await press("Not really")
  await settle()
  await press("Send feedback")
  await settle()
  expect(screen.getByText("Thank you for your feedback!")).toBeOnTheScreen()
})
