// An extension's popup, which asks at once. As its worker, it only reads.
import { reviewUrl } from "@amplify/collectors-stores"
import { createAmplify } from "@amplify/core"
import { extension } from "@amplify/platform-adapters/extension"
import { extensionStorage } from "@amplify/storage-adapters/extension-storage"

declare const REVIEW_URL: string

const amplify = createAmplify({
  platform: extension({ chrome }),
  storage: extensionStorage(chrome.storage.local),
  flow: "open",
  alwaysShow: true,
  positive: [reviewUrl({ url: REVIEW_URL })],
})

Object.assign(globalThis, {
  amplify,
  count: async (event: string) => (await amplify.history())?.events[event]?.count ?? 0,
})
