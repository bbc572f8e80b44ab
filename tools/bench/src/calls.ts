// Counts that do not depend on the machine.
import { join } from "node:path"
import { Rules } from "@amplify/core"
import { testApp } from "@amplify/testing"
import { buildSync } from "esbuild"
import { writeFiles } from "../../apps/scratch-app.js"
import { type Figure, format } from "./figure.js"
import { countingStore, launched } from "./instance.js"

const BURST = 1000

const peerBurst = async (folder: string): Promise<string> => {
  const store = countingStore()
  const multiGet = async (keys: Array<string>) => (
    store.calls++,
    keys.map((key) => [key, store.texts.get(key) ?? null])
  )
  Object.assign(globalThis, {
    peerStore: { ...store, multiGet, getAllKeys: async () => [...store.texts.keys()] },
  })
  writeFiles(folder, {
    "native.js":
      "export const Platform = { select() {} }, Alert = {}, Linking = {}; export default peerStore",
  })
  const native = ["react-native", "react-native-store-review", "@react-native-async-storage/async-storage"]
  const outfile = join(folder, "peer.mjs")
  const alias = Object.fromEntries(native.map((name) => [name, "./native.js"]))
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["react-native-rating-requestor"],
    bundle: true,
    format: "esm",
    alias,
    outfile,
    logLevel: "error",
  })

  const requestor = new (await import(outfile)).default("1", { timingFunction: () => false })
  await new Promise(setImmediate)
  store.calls = 0
  await Promise.all(Array.from({ length: BURST }, () => requestor.handlePositiveEvent()))
  const kept = store.texts.get("@RatingRequestData.positiveEventCount")
  return `react-native-rating-requestor keeps ${kept}, in ${format(store.calls)} calls`
}

const burst = async (folder: string): Promise<Array<Figure>> => {
  const store = countingStore()
  const amplify = await launched(store)
  store.calls = 0
  for (let count = 0; count < BURST; count++) amplify.track("save")
  await amplify.flush()
  const { calls } = store
  const lost = BURST - ((await amplify.history())?.events.save?.count ?? 0)
  await amplify.dispose()
  return [
    {
      measure: "1,000 track calls in a burst, on AsyncStorage",
      value: calls,
      unit: "storage calls",
      limit: 4,
      beside: await peerBurst(folder),
    },
    { measure: "Events lost in that burst", value: lost, unit: "events", limit: 0 },
  ]
}

const idle = async (): Promise<Figure> => {
  const app = testApp({ rules: [Rules.installCooldown(7)] })
  await app.shouldPrompt()
  let changes = 0
  app.amplify.subscribe(() => changes++)
  const before = app.storage.calls.length
  await app.passDays(30)
  const value = app.storage.calls.length - before + changes + (app.clock.nextTimer() === undefined ? 0 : 1)
  return {
    measure: "An app left idle for 30 days",
    value,
    unit: "storage calls, timers and notices to React",
    limit: 0,
  }
}

/** `folder` has the peers installed. */
export const calls = async (folder: string): Promise<Array<Figure>> => [
  ...(await burst(folder)),
  await idle(),
]
