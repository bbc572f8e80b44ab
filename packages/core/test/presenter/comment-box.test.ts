import { createPresenter, type StepContent } from "@amplify/core/presenter"
import { ar } from "@amplify/locales/ar"
import { testApp, testCollector } from "@amplify/testing"
import { expect, it } from "vitest"

const atTheBox = async () => {
  const box = testCollector("box", true, { kind: "comment", asksForContact: true, maxCommentLength: 10 })
  const app = testApp({ rules: [], critical: [box] })
  await app.prompt()
  await app.answer("critical", "agree")
  return { app, view: createPresenter(app.amplify).view }
}

it.each([
  ["", undefined],
  [" ann@example.com ", "ann@example.com"],
  ["анна@пример.рф", "анна@пример.рф"],
])("sends with %j in the email field", async (typed, contact) => {
  const { app, view } = await atTheBox()
  view()!.comment!.change("Slow")
  view()!.contact!.change(typed)
  view()!.primary!.press()
  await app.idle()
  expect(app.calls).toEqual([{ collector: "box", outlet: "critical", comment: "Slow", contact }])
})

it.each(["ann", "ann@example", "ann @example.com"])(
  "points out %j only at Send, and until it is changed",
  async (typed) => {
    const { app, view } = await atTheBox()
    view()!.comment!.change("Slow")
    view()!.contact!.change(typed)
    expect(view()!.contact!.error).toBeUndefined()
    view()!.primary!.press()
    expect([view()!.contact!.error, app.calls]).toEqual(["That doesn’t look like an email address.", []])
    view()!.contact!.change("")
    expect(view()).toMatchObject({ comment: { value: "Slow" }, contact: { error: undefined } })
  },
)

it("says why a comment over the limit cannot be sent", async () => {
  const { view } = await atTheBox()
  view()!.comment!.change("x".repeat(11))
  expect(view()!.comment!.error).toBe("Your comment is too long.")
})

it.each([
  ["https://example.com/privacy", true],
  ["/privacy?at=12:00", true],
  ["privacy.html", true],
  ["javascript:alert(1)", false],
  [" javascript:alert(1)", false],
  ["data:text/html,x", false],
])("links to the privacy page %j: %s", async (privacyUrl, isLinked) => {
  const { view } = await atTheBox()
  expect(view({ privacyUrl })!.notice?.link?.url).toBe(isLinked ? privacyUrl : undefined)
})

it.each<[StepContent, string | undefined, string | undefined]>([
  [{}, "en", "ltr"],
  [{ text: { thanksTitle: "شكرا" } }, "en", "ltr"],
  [{ text: { commentTitle: "ما رأيك؟" } }, undefined, undefined],
  [{ locale: ar }, "ar", "rtl"],
])("tags the words that it shows, case %#", async (content, lang, dir) => {
  const view = (await atTheBox()).view(content)!
  expect([view.lang, view.dir]).toEqual([lang, dir])
})

it("tells the developer once that the open flow shows no stars", async () => {
  const app = testApp({ flow: "open", rules: [], positive: [testCollector("store")] })
  await app.launch()
  const presenter = createPresenter(app.amplify)
  presenter.subscribe(() => presenter.view({ stars: true }))
  await app.idle()
  await app.track("save")
  expect(app.errors).toMatchObject([
    { code: "config", message: expect.stringContaining("stars has no effect") },
  ])
})
