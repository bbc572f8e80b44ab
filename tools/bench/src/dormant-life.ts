// Two years of one visitor, lived with the real stand-in and engine. Only the page and the date are simulated.
import { mock } from "node:test"
import { createAmplify, customStorage, Presets } from "@amplify/core"
import { dormantAmplify } from "@amplify/core/dormant"
import { browser } from "@amplify/platform-adapters/browser"

const HOUR = 3_600_000
const DAYS = 730
const VIEWS_A_DAY = 5

export interface Life {
  readonly views: number
  /** The views that loaded the engine. */
  readonly loads: number
  readonly prompts: number
}

/** As in a browser, its entries are its own properties. */
const newLocalStorage = () => {
  const entries: Record<string, string> = Object.create({
    getItem: (key: string) => entries[key] ?? null,
    setItem: (key: string, text: string) => (entries[key] = text),
    removeItem: (key: string) => delete entries[key],
  })
  return entries
}

/** Each view is a new page load and tracks one event. The visitor ignores the prompt, so it keeps coming back. */
export const liveTwoYears = async (): Promise<Life> => {
  const page = {
    document: Object.assign(new EventTarget(), { hidden: false, referrer: "" }),
    localStorage: newLocalStorage(),
    requestIdleCallback: queueMicrotask,
  }
  const documents = new Map<string, string | undefined>()
  const storage = customStorage(() => ({
    name: "memory",
    read: async (key) => documents.get(key),
    update: async (key, change) => void documents.set(key, change(documents.get(key))),
  }))
  const life = { views: 0, loads: 0, prompts: 0 }
  const load = async () => {
    life.loads++
    return createAmplify({
      platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
      storage,
      rules: Presets.standard,
      positive: [{ name: "store", collect: () => true }],
    })
  }

  const start = Date.parse("2026-03-01T09:00:00Z")
  for (const [name, value] of Object.entries(page))
    Object.defineProperty(globalThis, name, { value, configurable: true })
  mock.timers.enable({ apis: ["Date"], now: start })
  try {
    for (let day = 0; day < DAYS; day++)
      for (let view = 0; view < VIEWS_A_DAY; view++) {
        mock.timers.setTime(start + (24 * day + 2 * view) * HOUR)
        const amplify = dormantAmplify(load)
        amplify.track("note_saved")
        if (await amplify.promptIfReady()) life.prompts++
        await amplify.dispose()
        life.views++
      }
    const result = { ...life }
    const amplify = dormantAmplify(load)
    const kept = (await amplify.history())?.events.note_saved?.count
    await amplify.dispose()
    if (kept !== result.views) throw Error(`The history has ${kept} of ${result.views} events`)
    return result
  } finally {
    mock.timers.reset()
    for (const name of Object.keys(page)) Reflect.deleteProperty(globalThis, name)
  }
}
