/* global print */
import { opened, phone, store } from "./on-hermes"
import { email } from "@amplify/collectors-email"
import { http } from "@amplify/collectors-http"
import { playStore } from "@amplify/collectors-play"
import { amazonAppstore } from "@amplify/collectors-stores"
import { createAmplify, Rules } from "@amplify/core"
import { parsePolicy } from "@amplify/core/policy"
import { createPresenter } from "@amplify/core/presenter"
import { reactNative } from "@amplify/platform-adapters/react-native"
import { asyncStorage } from "@amplify/storage-adapters/async-storage"
import { ratingRequestor, withImport } from "@amplify/storage-adapters/imports"
import { remote } from "@amplify/storage-adapters/remote"

const errors = []
const posted = []
let snapshot = { revision: null, history: null }

const fetch = async (url, { method, body }) => {
  if (method === "POST") posted.push(JSON.parse(body).comment)
  if (method === "PUT") snapshot = { history: JSON.parse(body).history, revision: `${Math.random()}` }
  return { url, ok: true, status: 200, headers: new Map(), json: async () => snapshot }
}

const run = async () => {
  await store.setItem("@RatingRequestData.positiveEventCount", "2")
  const synced = remote({ url: "https://example.com/sync", user: "ann", device: asyncStorage(store), fetch })
  const amplify = createAmplify({
    platform: reactNative(phone),
    storage: withImport(synced, ratingRequestor(store, { countAs: "imported" })),
    rules: [
      ...parsePolicy('[{ "rule": "minCount", "event": "imported", "count": 2 }]'),
      Rules.custom("yes", () => true),
    ],
    positive: [amazonAppstore(), playStore()],
    critical: [http({ url: "https://example.com/feedback", fetch }), email({ to: "help@example.com" })],
    onError: ({ message }) => errors.push(message),
  })
  const presenter = createPresenter(amplify)
  await new Promise((resolve) => presenter.subscribe(resolve))
  presenter.view().secondary.press()
  await amplify.answer("agree")
  await amplify.answer("send", { comment: "Slow" })
  const { step } = presenter.view()
  await amplify.open("positive")
  await amplify.open("critical")
  await amplify.dispose()
  const { imported, USER_GAVE_CRITICAL_FEEDBACK } = JSON.parse(snapshot.history).events
  const counts = { imported: imported.count, USER_GAVE_CRITICAL_FEEDBACK: USER_GAVE_CRITICAL_FEEDBACK.count }
  return { errors, opened, step, posted, synced: counts }
}

run().then(
  (result) => print(JSON.stringify(result)),
  (cause) => print(JSON.stringify(`${cause.stack}`)),
)
