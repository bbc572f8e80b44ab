import { customStorage } from "@amplify/core"
import { createPresenter } from "@amplify/core/presenter"
import { type TestApp, testApp, testCollector, testStorage } from "@amplify/testing"
import { describe, expect, it } from "vitest"

const HOUR = 3_600_000

/** A storage with a journal, as a page has. */
const journalled = () => {
  const [documents, entries] = [new Map<string, string>(), new Map<string, string>()]
  const put = (map: Map<string, string>, key: string, text?: string) =>
    void (text === undefined ? map.delete(key) : map.set(key, text))
  const storage = customStorage(() => ({
    name: "page",
    read: (key) => documents.get(key),
    update: (key, change) => put(documents, key, change(documents.get(key))),
    journal: {
      set: (key, text) => put(entries, key, text),
      entries: (prefix) => [...entries].filter(([key]) => key.startsWith(prefix)),
    },
  }))
  return { storage, stored: () => [...documents.values(), ...entries.values()].join() }
}

const plain = () => {
  const storage = testStorage()
  return { storage, stored: () => [...storage.contents.values()].join() }
}

const mount = async (app: TestApp) => {
  const presenter = createPresenter(app.amplify)
  presenter.subscribe(() => {})
  await app.idle()
  return presenter
}

describe.each([
  ["with a journal", journalled],
  ["without a journal", plain],
])("%s", (_, makeStorage) => {
  const halfWritten = async (works = true) => {
    const { storage, stored } = makeStorage()
    const box = testCollector("box", works, { kind: "comment", asksForContact: true })
    const config = { positive: [testCollector("store")], critical: [box], reporters: [() => {}] }
    const app = testApp(config, { storage })
    await app.useForDays(7)
    const presenter = await mount(app)
    await app.answer({ answer: "critical", rating: 2 }, "agree")
    presenter.view()!.comment!.change("Sync is sl")
    presenter.view()!.contact!.change("ann@example.com")
    await app.idle()
    return {
      app,
      box,
      stored,
      another: (namespace?: string) => testApp({ ...config, namespace }, { storage, clock: app.clock }),
    }
  }

  it("half a comment comes back with its stars, as the same showing", async () => {
    const { app, box } = await halfWritten()
    await app.pass(23 * HOUR)
    await app.restart()
    const presenter = await mount(app)
    expect(presenter.view()).toMatchObject({
      comment: { value: "Sync is sl" },
      contact: { value: "ann@example.com" },
    })
    expect(presenter.view()?.placement).toBeUndefined()
    presenter.view()!.primary!.press()
    await app.idle()

    const { id } = app.results[0]
    expect(box.calls).toMatchObject([
      { comment: "Sync is sl", rating: 2, contact: "ann@example.com", showingId: id },
    ])
    expect(app.results.at(-1)).toMatchObject({
      id,
      revision: app.results.length,
      rating: 2,
      outcome: "feedback",
    })
    const { events } = (await app.amplify.history())!
    expect([events.PROMPT_SHOWN?.count, events.USER_GAVE_FEEDBACK?.count]).toEqual([1, 1])
  })

  it("it comes back in the box of the app's own button", async () => {
    const { app } = await halfWritten()
    await app.restart()
    await app.amplify.open("critical")
    expect(app.state).toMatchObject({ step: "comment", comment: "Sync is sl", rating: 2 })
  })

  it("it comes back after every collector has failed", async () => {
    const { app } = await halfWritten(false)
    await app.answer("send")
    expect(app.state.step).toBe("fallback")
    await app.restart()
    expect((await mount(app)).view()?.comment?.value).toBe("Sync is sl")
  })

  it.each<[string, (app: TestApp) => Promise<unknown>]>([
    ["sent", (app) => app.answer("send")],
    ["cancelled", (app) => app.answer("dismiss")],
    ["erased", (app) => app.answer({ answer: "edit", comment: "" })],
    ["reset", (app) => app.amplify.reset()],
    ["over a day old", (app) => app.pass(25 * HOUR)],
  ])("it is gone once it is %s", async (_, end) => {
    const { app, stored } = await halfWritten()
    expect(stored()).toContain("Sync is sl")
    await end(app)
    await app.restart()
    expect((await mount(app)).view()).toBeUndefined()
    expect(stored()).not.toMatch(/Sync is sl|ann@/)
  })

  it("it does not reach another namespace", async () => {
    const other = (await halfWritten()).another("bob")
    await other.launch()
    await other.amplify.open("critical")
    expect(other.state.comment).toBeUndefined()
  })

  it("a second tab's copy goes when the first sends it", async () => {
    const { app, another } = await halfWritten()
    const second = another()
    await second.launch()
    expect((await mount(second)).view()?.step).toBe("comment")
    await app.answer("send")
    second.lifecycle.foreground()
    await second.idle()
    expect(second.state.step).toBe("hidden")
  })
})

it("typing calls no subscriber, and a failing storage is reported once", async () => {
  const app = testApp({ rules: [], critical: [testCollector("box", true, { kind: "comment" })] })
  await app.prompt()
  await app.answer("critical", "agree")
  let calls = 0
  app.amplify.subscribe(() => calls++)
  app.storage.become("failing")
  for (const comment of ["S", "Sl", "Slo"]) await app.answer({ answer: "edit", comment })
  expect([calls, app.errors.length, app.state.comment]).toEqual([0, 1, "Slo"])
})

it.each(["{", "null", '{"comment":7}'])("a draft that is stored as %s is removed", async (text) => {
  const app = testApp({ critical: [testCollector("box", true, { kind: "comment" })] })
  app.storage.contents.set("amplify/draft/default", text)
  expect(await app.prompt()).toBe(false)
  expect(app.storage.contents.has("amplify/draft/default")).toBe(false)
})
