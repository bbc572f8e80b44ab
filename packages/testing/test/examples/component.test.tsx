// component.test.tsx
// @vitest-environment happy-dom
import { FeedbackPrompt } from "@amplify/prompt-react"
import { testApp, testLauncher } from "@amplify/testing"
import { amplifyWrapper } from "@amplify/testing/react"
import { fireEvent, render, screen } from "@testing-library/react"
import { expect, test } from "vitest"
import { rateUs } from "./rate-us.js"

test("the second purchase brings up the dialog, and rating opens the store", async () => {
  const app = testApp(rateUs, { launcher: testLauncher(true) })
  await app.track("purchase")
  render(<FeedbackPrompt />, { wrapper: amplifyWrapper(app) })
  expect(screen.queryByRole("button")).toBeNull()

  await app.track("purchase")
  fireEvent.click(await screen.findByRole("button", { name: "Leave a review" }))

  await screen.findByRole("group", { name: "Thank you for your feedback!" })
  expect(app.launcher.calls).toEqual(["market://details?id=com.example.app"])
})
