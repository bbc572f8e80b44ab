// The small script for a site with no bundler. It defines the global `dormantAmplify`, which loads the full script
// from the same folder only when the engine is needed.
import type { AmplifyClient } from "@amplify/core"
import { type DormantAmplify, dormantAmplify, type DormantOptions } from "@amplify/core/dormant"
import { defineElement } from "./element.js"
import { mountWhenAwake } from "./mount-when-awake.js"
import type * as FullScript from "./standalone.js"

const ownUrl = new URL((document.currentScript as HTMLScriptElement | null)?.src || document.baseURI)

// Trusted Types allow an import, where they would block a new script element. The query may name a version.
const loadFullScript = async () => {
  await import(new URL(`amplify.min.js${ownUrl.search}`, ownUrl).href)
  return (globalThis as unknown as { Amplify: typeof FullScript }).Amplify
}

const mountPrompt = mountWhenAwake(async () => (await loadFullScript())._mountPrompt)

/** Makes a dormant instance, and gives it to every element that has none of its own. */
const start = (
  setUp: (full: typeof FullScript) => AmplifyClient,
  options?: DormantOptions,
): DormantAmplify => {
  if (typeof setUp !== "function")
    throw Error("Amplify: dormantAmplify takes a function that creates the instance")
  const amplify = dormantAmplify(() => loadFullScript().then(setUp), options)
  defineElement(mountPrompt, amplify)
  return amplify
}

defineElement(mountPrompt)
Object.assign(globalThis, { dormantAmplify: start })
