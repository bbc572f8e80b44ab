// @vitest-environment jsdom
// Which provider has a dialog, and where its code comes from. A real browser tests the dialog itself.
import { testApp, testCollector } from "@amplify/testing"
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react"
import { afterEach, expect, it, vi } from "vitest"
import { AmplifyProvider as HooksProvider } from "../src/hooks.js"
import { AmplifyProvider, FeedbackPrompt } from "../src/index.js"

afterEach(cleanup)

const setUp = async () => {
  const box = testCollector("box", true, { kind: "comment" })
  const app = testApp({ critical: [box], onError: () => {} })
  await app.launch()
  const { amplify } = app
  return { amplify, box, open: () => act(() => amplify.open("critical")) }
}

it("can be driven by Testing Library, with the provider alone", async () => {
  const { amplify, box, open } = await setUp()
  render(<AmplifyProvider amplify={amplify} text={{ commentTitle: "Tell us" }} />)
  await open()
  await screen.findByRole("dialog", { name: "Tell us" })
  fireEvent.change(screen.getByRole("textbox"), { target: { value: "Slow" } })
  fireEvent.click(screen.getByText("Send"))
  await screen.findByRole("dialog", { name: "Thank you for your feedback!" })
  expect(box.calls).toMatchObject([{ comment: "Slow" }])
  cleanup()
  expect(document.querySelector("dialog")).toBeNull()
})

it("has a dialog under the hooks' provider only while a prompt is mounted", async () => {
  const { amplify, open } = await setUp()
  const { rerender } = render(<HooksProvider amplify={amplify} />)
  expect(await open()).toEqual({ outcome: "needs-comment" })
  expect(screen.queryByRole("dialog")).toBeNull()
  rerender(
    <HooksProvider amplify={amplify}>
      <FeedbackPrompt hold />
    </HooksProvider>,
  )
  await open()
  expect(screen.getAllByRole("dialog")).toHaveLength(1)
})

it.each([
  [undefined, 1],
  [false, 0],
])("with dialog %s on the outer of two providers shows %i dialogs", async (dialog, count) => {
  const { amplify, open } = await setUp()
  render(
    <AmplifyProvider amplify={amplify} dialog={dialog}>
      <AmplifyProvider amplify={amplify} text={{ commentTitle: "Inner" }}>
        <FeedbackPrompt hold />
      </AmplifyProvider>
    </AmplifyProvider>,
  )
  await open()
  expect(screen.queryAllByRole("dialog", { name: "Inner" })).toHaveLength(count)
})

it("closes the box if the dialog's code cannot be loaded", async () => {
  vi.resetModules()
  vi.doMock("../src/drawing.js", () => Promise.reject(Error("offline")))
  const { AmplifyProvider } = await import("../src/lazy-prompt.js")
  const { amplify, open } = await setUp()
  render(<AmplifyProvider amplify={amplify} />)
  expect(await open()).toEqual({ outcome: "needs-comment" })
  await expect.poll(() => amplify.promptState().step).toBe("hidden")
})
