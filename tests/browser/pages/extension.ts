// Runs as both the worker and the page of the test extension.
import { reviewUrl } from "@amplify/collectors-stores"
import { createAmplify, Rules } from "@amplify/core"
import { extension } from "@amplify/platform-adapters/extension"
import { extensionStorage } from "@amplify/storage-adapters/extension-storage"
import { storageContract } from "@amplify/testing/contract"

const errors: Array<string> = []
const amplify = createAmplify({
  platform: extension({ chrome }),
  storage: extensionStorage(chrome.storage.local),
  rules: [Rules.minCount("clipped", 3)],
  positive: [reviewUrl({ url: REVIEW_URL })],
  onError: ({ message }) => errors.push(message),
})

declare const REVIEW_URL: string

Object.assign(globalThis, {
  amplify,
  errors,
  crash: () => setTimeout(() => JSON.parse("{")),
  runContract: async () => {
    for (const { run } of storageContract(() => extensionStorage(chrome.storage.local))) await run()
    return "passed"
  },
})
