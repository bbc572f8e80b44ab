// The main path and the life of a page, in every engine.
import { createAmplifyServer } from "@amplify/core/server"
import { memory } from "@amplify/storage-adapters/memory"
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { pageScript, servePage } from "./chromium.js"
import { type Engine, ENGINES } from "./engines.js"

const handler = createAmplifyServer({
  app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" },
  storage: memory(),
}).handler({ identify: () => "ann" })

const opened: Array<string> = []
let beforeReply: (() => Promise<void>) | undefined
const define = { "process.env.NODE_ENV": '"production"' }
const url = await servePage(pageScript("life.tsx", { define }), {
  api: async (request) => {
    const { search, searchParams } = new URL(request.url)
    if (!searchParams.has("namespace")) return (opened.push(search), new Response("Reviews"))
    await beforeReply?.()
    return handler(request)
  },
})

const PATIENT = { timeout: 30_000, interval: 50 }
const button = (name: string) => `//button[normalize-space()="${name}"]`
let sites = 0

describe.each(Object.keys(ENGINES))("in %s", (name) => {
  let engine: Engine
  const undoings: Array<() => unknown> = []
  beforeAll(async () => void (engine = await ENGINES[name]((undo) => undoings.unshift(undo))))
  afterAll(async () => {
    for (const undo of undoings) await undo()
  })

  /** Opens windows on a history of their own. */
  const newSite = (storage = "indexedDb") => {
    const namespace = `site${++sites}`
    const open = async (query = "") => {
      const window = await engine.open(`${url}/?namespace=${namespace}&storage=${storage}&${query}`)
      let closing: Promise<void> | undefined
      const close = () => (closing ??= window.close())
      onTestFinished(close)
      const soon = (code: string) => expect.poll(() => window.evaluate(code), PATIENT)
      const isAt = (path: string) =>
        soon("globalThis.isRestored !== undefined && location.pathname").toBe(path)
      const shows = (xpath: string) => soon(`!!document.evaluate('${xpath}', document).iterateNext()`)
      await isAt("/")
      return {
        ...window,
        close,
        soon,
        isAt,
        shows,
        /** By keyboard or mouse, a person waits for the button. A script's click is never a double press. */
        press: async (name: string) => {
          await shows(button(name)).toBe(true)
          await window.evaluate(`document.evaluate('${button(name)}', document).iterateNext().click()`)
        },
        /** Runs code in a task of its own, so that the driver's call does not go with the page. */
        leaveBy: (code: string) => window.evaluate(`void setTimeout(() => { ${code} })`),
      }
    }
    return { namespace, open }
  }
  const FOLLOW_LINK = "document.querySelector('a').click()"

  it("asks once the rules allow it, opens one review link, and does not ask again", async () => {
    const { namespace, open } = newSite()
    const page = await open("prompt")
    expect(await page.evaluate("amplify.shouldPrompt()")).toBe(false)
    await page.evaluate("amplify.track('saved')")
    await page.press("Yes, I am")
    await page.shows(button("Leave a review")).toBe(true)
    await page.click(button("Leave a review"))
    await expect
      .poll(() => opened.filter((link) => link.endsWith(namespace)), PATIENT)
      .toEqual([`?review=${namespace}`])
    const next = await open()
    expect(
      await next.evaluate("Promise.all([amplify.shouldPrompt(), count('PROMPT_SHOWN'), errors()])"),
    ).toEqual([false, 1, ""])
  })

  it("counts all that two windows track at once, and an answer in one hides the other's prompt", async () => {
    const { open } = newSite()
    const windows = [await open("prompt"), await open("prompt")]
    const track =
      "void (tracking = (async () => { for (let n = 0; n < 30; n++) { amplify.track('saved'); await amplify.flush() } })())"
    for (const each of windows) await each.evaluate(track)
    for (const each of windows) await each.evaluate("tracking")
    for (const each of windows) await each.shows(button("Don’t ask again")).toBe(true)
    await windows[1].press("Don’t ask again")
    await windows[0].shows("//button").toBe(false)
    expect(await windows[0].evaluate("Promise.all([count('saved'), errors()])")).toEqual([60, ""])
  })

  describe.each(["indexedDb", "localStorage", "remote"])("on %s", (storage) => {
    it("a cached page blocks nobody, is restored by Back, and hears what happened meanwhile", async () => {
      const page = await newSite(storage).open("prompt")
      await page.evaluate("amplify.track('saved')")
      await page.shows(button("Don’t ask again")).toBe(true)
      await page.click("//a")
      await page.isAt("/next")
      await page.press("Don’t ask again")
      expect(await page.evaluate("amplify.flush()")).toBe(true)

      await page.leaveBy("history.back()")
      await page.isAt("/")
      expect(await page.evaluate("isRestored")).toBe(true)
      await page.shows("//button").toBe(false)
      await page.evaluate("amplify.track('saved')")
      expect(
        await page.evaluate("Promise.all([count('saved'), count('USER_CHOSE_NEVER'), errors()])"),
      ).toEqual([2, 1, ""])
    })

    it("keeps an answer and an event from the page's last moments, once", async () => {
      const page = await newSite(storage).open("prompt")
      await page.evaluate("amplify.track('saved'), addEventListener('pagehide', () => amplify.track('left'))")
      await page.shows(button("Don’t ask again")).toBe(true)
      await page.leaveBy(`amplify.answer('never'); ${FOLLOW_LINK}`)
      await page.isAt("/next")
      const counts = "Promise.all([count('USER_CHOSE_NEVER'), count('left'), errors()])"
      await page.soon(counts).toEqual([1, 1, ""])
      await page.leaveBy("history.back()")
      await page.isAt("/")
      expect(await page.evaluate(counts)).toEqual([1, 1, ""])
    })
  })

  it("a restored page hears of other windows again, and its database can be deleted while it is cached", async () => {
    const { open } = newSite()
    const page = await open()
    await page.evaluate("amplify.flush()")
    await page.click("//a")
    await page.isAt("/next")
    await page.evaluate(
      "amplify.flush().then(() => new Promise((done) => (indexedDB.deleteDatabase('amplify').onsuccess = () => done(1))))",
    )
    await page.leaveBy("history.back()")
    await page.isAt("/")
    expect(
      await page.evaluate("amplify.track('saved'), Promise.all([isRestored, amplify.promptIfReady()])"),
    ).toEqual([true, true])
    const other = await open("prompt")
    await other.press("Don’t ask again")
    await page.soon("amplify.promptState().step").toBe("hidden")
  })

  it("loses no event that is tracked just before location.replace(), or before the window closes", async () => {
    const { open } = newSite()
    const page = await open()
    for (let hop = 0; hop < 6; hop++) {
      await page.leaveBy(`amplify.track('saved'); location.replace('/${hop}' + location.search)`)
      await page.isAt(`/${hop}`)
    }
    // A transaction that never ends keeps the write from being stored in time.
    const trackTooLate = () =>
      page.evaluate(`amplify.flush().then(() => new Promise((held) => {
        indexedDB.open("amplify").onsuccess = ({ target }) => {
          const store = target.result.transaction("documents", "readwrite").objectStore("documents")
          const hold = () => (store.get("none").onsuccess = hold)
          hold()
          held(amplify.track("saved"))
        }
      }))`)
    await trackTooLate()
    await page.leaveBy("location.replace('/last' + location.search)")
    await page.isAt("/last")
    await trackTooLate()
    await page.close()
    const next = await open()
    await next.soon("count('saved')").toBe(8)
    await next.soon("[notes(), errors()]").toEqual([[], ""])
  })

  it("leaves quietly while remote() waits for its server, and delivers from the next page", async () => {
    const page = await newSite("remote").open()
    await page.evaluate("amplify.flush()")
    await new Promise<void>((isAsked) => {
      beforeReply = () => {
        beforeReply = undefined
        isAsked()
        return new Promise(() => {})
      }
      void page.evaluate("amplify.track('saved')")
    })
    await page.click("//a")
    await page.isAt("/next")
    await page.soon("count('saved')").toBe(1)
    await page.leaveBy("history.back()")
    await page.isAt("/")
    expect(await page.evaluate("Promise.all([isRestored, count('saved'), errors()])")).toEqual([true, 1, ""])
  })
})
