// A site's pages in one browser. Each page has globals of its own, which are put in place while it acts.
import {
  type AmplifyClient,
  type AmplifyConfig,
  createAmplify,
  customStorage,
  type StorageLayer,
} from "@amplify/core"
import { dormantAmplify, type DormantOptions } from "@amplify/core/dormant"
import { browser } from "@amplify/platform-adapters/browser"
import { onTestFinished, vi } from "vitest"

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]

/** As in a browser, its entries are its own properties. */
const newLocalStorage = (): Storage =>
  Object.create({
    getItem(key: string) {
      return Object.hasOwn(this, key) ? Reflect.get(this, key) : null
    },
    setItem(key: string, text: string) {
      Reflect.set(this, key, text)
    },
    removeItem(key: string) {
      Reflect.deleteProperty(this, key)
    },
  })

/** Lets all that is due now run, the stand-in's wait for an idle moment included. */
export const settle = async () => {
  for (let turn = 0; turn < 3; turn++) await vi.advanceTimersByTimeAsync(0)
}

export interface PageOptions {
  readonly isHidden?: boolean
  readonly versionName?: string
  readonly config?: AmplifyConfig
  readonly standIn?: DormantOptions
  readonly eager?: boolean
  readonly over?: (device: StorageLayer) => StorageLayer
}

export const newSite = (config: AmplifyConfig = {}, defaults: PageOptions = {}) => {
  vi.useFakeTimers({ now: new Date("2026-03-01T12:00:00Z"), toFake: ["Date", "setTimeout", "clearTimeout"] })
  onTestFinished(() => void vi.useRealTimers())
  vi.stubGlobal("requestIdleCallback", queueMicrotask)
  const localStorage = newLocalStorage()
  const documents = new Map<string, string | undefined>([
    ["amplify/history/default", JSON.stringify({ format: 1, seed: 7, days: [], events: {}, receipts: [] })],
  ])
  const errors: Array<string> = []
  const site = { localStorage, documents, errors, loads: 0, isStorageDown: false }
  const onError = (error: unknown) => void errors.push((error as Error).message)

  const openPage = async (own: PageOptions = {}) => {
    const {
      isHidden = false,
      versionName = "1.0",
      eager,
      over = (device: StorageLayer) => device,
      ...options
    } = { ...defaults, ...own }
    const window = new EventTarget()
    const document = Object.assign(new EventTarget(), { hidden: isHidden, referrer: "" })
    const enter = () => {
      vi.stubGlobal("document", document)
      vi.stubGlobal("localStorage", localStorage)
      vi.stubGlobal("addEventListener", window.addEventListener.bind(window))
      vi.stubGlobal("removeEventListener", window.removeEventListener.bind(window))
    }
    const storage = customStorage(() => ({
      name: "page",
      journal: { set: () => {}, entries: () => [] },
      read: async (key) => documents.get(key),
      update: async (key, change) => {
        if (site.isStorageDown) throw Error("storage is down")
        documents.set(key, change(documents.get(key)))
      },
    }))
    const app = { name: "Notes", id: "com.example.notes", versionName }
    const create = () => {
      enter()
      site.loads++
      return createAmplify({
        platform: browser({ app }),
        storage: over(storage),
        onError,
        ...config,
        ...options.config,
      })
    }

    enter()
    const amplify: AmplifyClient = eager
      ? create()
      : dormantAmplify(async () => create(), { app, onError, ...options.standIn })
    await settle()

    const act = async <A>(action: () => A) => {
      enter()
      const result = action()
      await settle()
      return result
    }
    return {
      amplify,
      act,
      track: (event: string) => act(() => amplify.track(event)),
      prompt: () => act(() => amplify.promptIfReady()),
      fail: (message: string) =>
        act(() =>
          window.dispatchEvent(Object.assign(new Event("error"), { message, error: Error(message) })),
        ),
      setHidden: (hidden: boolean) =>
        act(() => Object.assign(document, { hidden }).dispatchEvent(new Event("visibilitychange"))),
      close: () => act(amplify.dispose),
    }
  }

  /** One page view: it does something, is offered a prompt and leaves. It says whether the user was asked. */
  const view = async (options?: PageOptions, ...events: Array<string>) => {
    const page = await openPage(options)
    for (const event of events) await page.track(event)
    const isAsked = await page.prompt()
    await page.close()
    return isAsked
  }

  const history = async (options?: PageOptions) => {
    const page = await openPage({ isHidden: true, ...options })
    const stored = await page.act(page.amplify.history)
    await page.close()
    // Writers' names are random.
    return { ...stored!, receipts: undefined }
  }

  return Object.assign(site, {
    openPage,
    view,
    history,
    pass: (time: number) => vi.advanceTimersByTimeAsync(time),
  })
}
