// An instance that posts comments to the endpoint that the query names.
import { http } from "@amplify/collectors-http"
import { createAmplify } from "@amplify/core"
import { browser } from "@amplify/platform-adapters/browser"
import { localStorage } from "@amplify/storage-adapters/local-storage"

const errors: Array<string> = []
const amplify = createAmplify({
  platform: browser({ app: { name: "Notes", id: "com.example.notes", versionName: "2.1.0" } }),
  storage: localStorage(),
  critical: [http({ url: new URLSearchParams(location.search).get("endpoint")! })],
  onError: ({ message }) => errors.push(message),
})

Object.assign(globalThis, {
  amplify,
  errors,
  isKept: (comment: string) => Object.values(window.localStorage).join().includes(comment),
})
