/// <reference types="chrome" />

interface ChromeDouble {
  readonly runtime: Pick<typeof chrome.runtime, "id" | "getManifest" | "getURL">
  readonly tabs: Pick<typeof chrome.tabs, "create">
  readonly storage: { readonly local: Pick<chrome.storage.StorageArea, "get" | "set" | "remove"> }
  readonly opened: Array<string | undefined>
}

export const chromeDouble = ({
  id = "a".repeat(32),
  scheme = "chrome-extension",
  updateUrl = "",
} = {}): ChromeDouble => {
  const items = new Map<string, unknown>()
  const opened: ChromeDouble["opened"] = []
  return {
    opened,
    runtime: {
      id,
      getManifest: () => ({
        manifest_version: 3,
        name: "Notes",
        version: "2.1.0.7",
        update_url: updateUrl || undefined,
      }),
      getURL: (path) => `${scheme}://${id}/${path}`,
    },
    tabs: { create: async ({ url }) => ({ index: opened.push(url) }) as chrome.tabs.Tab },
    storage: {
      local: {
        get: (async (key: string) =>
          items.has(key) ? { [key]: items.get(key) } : {}) as chrome.storage.StorageArea["get"],
        set: async (added) => Object.entries(added).forEach(([key, value]) => items.set(key, value)),
        remove: async (key) => void items.delete(key as string),
      },
    },
  }
}
