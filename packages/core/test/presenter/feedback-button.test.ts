import type { AmplifyConfig } from "@amplify/core"
import { createPresenter, hostDialog, type PresenterOptions } from "@amplify/core/presenter"
import { testApp, testCollector } from "@amplify/testing"
import { expect, it } from "vitest"

const setUp = async (config: AmplifyConfig = {}) => {
  const box = testCollector("box", true, { kind: "comment" })
  const app = testApp({ critical: [box], ...config })
  await app.launch()
  const mount = (options?: PresenterOptions) => {
    const presenter = createPresenter(app.amplify, options)
    return { ...presenter, unmount: presenter.subscribe(() => {}) }
  }
  const host = () => {
    const dialog = hostDialog(app.amplify)
    return { ...dialog, unmount: dialog.subscribe(() => {}) }
  }
  return { app, box, mount, host, open: () => app.amplify.open("critical") }
}

it("stays in an inline prompt that can be seen, which is asked again at a second press", async () => {
  const { mount, host, open } = await setUp()
  const [inline, dialog] = [mount(), host()]
  await open()
  expect([inline.view()!.placement!.settle(true), inline.view()!.placement, dialog.isOpen()]).toEqual([
    true,
    undefined,
    false,
  ])
  inline.view()!.comment!.change("Slo")
  await open()
  expect([inline.view()!.placement!.settle(false), inline.view(), dialog.isOpen()]).toEqual([
    false,
    undefined,
    true,
  ])
  expect(mount({ inDialog: true }).view()?.comment?.value).toBe("Slo")
})

it.each<[string, Array<PresenterOptions>]>([
  ["held", [{ hold: true }]],
  ["absent", []],
])("goes to the latest host while the prompt is %s, and stays there to the end", async (_, prompts) => {
  const { app, mount, host, open } = await setUp()
  prompts.map(mount)
  const [first, latest] = [host(), host()]
  await open()
  expect([first.isOpen(), latest.isOpen(), mount().view()]).toEqual([false, true, undefined])
  await app.answer({ answer: "send", comment: "Slow" })
  expect([latest.isOpen(), mount({ inDialog: true }).view()?.step]).toEqual([true, "thanks"])
  await app.answer("dismiss")
  expect([latest.isOpen(), app.errors]).toEqual([false, []])
})

it("goes to the one of two prompts that can be seen", async () => {
  const { mount, host, open } = await setUp()
  const [unseen, seen, dialog] = [mount(), mount(), host()]
  await open()
  unseen.view()!.placement!.settle(false)
  seen.view()!.placement!.settle(true)
  expect([unseen.view(), seen.view()?.step, dialog.isOpen()]).toEqual([undefined, "comment", false])
})

it("stays in an unseen prompt where nothing hosts a dialog", async () => {
  const { mount, open } = await setUp()
  const inline = mount()
  await open()
  expect(inline.view()!.placement!.settle(false)).toBe(true)
})

it("does not follow the user as a dialog when they leave the screen of the inline box", async () => {
  const { mount, host, open } = await setUp()
  const [inline, dialog] = [mount(), host()]
  await open()
  inline.view()!.placement!.settle(true)
  inline.unmount()
  expect(dialog.isOpen()).toBe(false)
})

it("with nothing mounted, tells the app, and the sheet is still requested later", async () => {
  const sheet = testCollector("sheet", true, { kind: "native" })
  const { app, open } = await setUp({ flow: "silent", rules: [], positive: [sheet] })
  expect(await open()).toEqual({ outcome: "needs-comment" })
  expect(app.errors).toMatchObject([{ message: expect.stringContaining("no prompt is mounted") }])
  expect([await app.prompt(), sheet.calls.length, app.state.step]).toEqual([true, 1, "hidden"])
})

it("leaves the box of an app that drives the flow itself alone", async () => {
  const { app, open } = await setUp({ rules: [] })
  app.amplify.subscribe(() => {})
  await open()
  await app.prompt()
  expect([app.state.step, app.errors]).toEqual(["comment", []])
})

it("takes over the stars and the showing of an open question", async () => {
  const { app, box, mount, open } = await setUp({ rules: [], reporters: [() => {}] })
  mount()
  await app.idle()
  await app.answer({ answer: "critical", rating: 2 })
  await open()
  await app.answer({ answer: "send", comment: "Slow" })
  expect(box.calls).toMatchObject([{ rating: 2, showingId: app.results[0].id }])
  expect(app.results.at(-1)?.outcome).toBe("feedback")
})
