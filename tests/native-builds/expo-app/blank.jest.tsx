import { expect, jest, test } from "@jest/globals"
import { act, fireEvent, render, screen } from "@testing-library/react-native"
import { Linking } from "react-native"
import Home, { amplify } from "./App"

jest.setTimeout(60_000)

test("the README's screen keeps a history, and opens the store", async () => {
  render(<Home />)
  expect((await act(amplify.explain)).reason).toBe("blocked")
  await act(async () => fireEvent.press(screen.getByText("Rate this app")))
  expect((await act(amplify.history))?.events.USER_GAVE_POSITIVE_FEEDBACK?.count).toBe(1)
  expect(Linking.openURL).toHaveBeenCalledWith(expect.stringContaining("apps.apple.com/app/id1234567890"))
})
